#pragma once

#include <QIcon>

namespace nms {

enum class Glyph {
    Play,
    Pause,
    StepBack,
    StepForward,
    ToStart,
    ToEnd,
    Reset,
    Enlarge,
    Shrink,
    Close,
    Folded,
    Unfolded,
};

/// An icon that is drawn at any size in the theme's colours, so it needs no font or image.
QIcon icon(Glyph glyph);

} // namespace nms
