#pragma once

#include "ui/experiment/benchmark.h"

#include <QPen>

namespace nms {

/// A method has the colour of the direction that sets it apart, and dashes tell relatives apart.
QPen methodPen(Method method);

/// A pen for each contender. Pins keep the pens that they have in Explore.
std::vector<QPen> contenderPens(const std::vector<Contender>& contenders);

} // namespace nms
