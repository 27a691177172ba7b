#pragma once

namespace nms {

enum class ColourScheme { System, Light, Dark };

/// Gives the application its style and font. Call it once, before any widget is made.
void installAppearance(ColourScheme scheme = ColourScheme::System);

void applyColourScheme(ColourScheme scheme);

} // namespace nms
