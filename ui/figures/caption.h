#pragma once

#include <QString>

namespace nms {

struct Run;

/// The problem, the start and the options that bear on the run, in a sentence or two.
QString settingsCaption(const Run& run);

} // namespace nms
