#pragma once

#include "ui/experiment/experiment.h"

#include <QStringList>

namespace nms {

/// A name for each pin and, last, for the current set-up, made of what differs among them:
/// "M = 0", "Algorithm 1, start 2".
QStringList distinguishingNames(const Experiment& experiment);

} // namespace nms
