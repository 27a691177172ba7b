#pragma once

#include "ui/figures/figure.h"

#include <functional>

namespace nms {

/// Saves the playback as a file for each step: "run.png" becomes "run-000.png", "run-001.png", ….
/// `goOn` is told of each step, and may end the export. Throws InputError.
void writeFrames(Lab& lab, const Figure& figure, const QString& path,
                 const std::function<bool(int step)>& goOn);

} // namespace nms
