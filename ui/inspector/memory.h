#pragma once

#include "ui/experiment/run.h"

#include <QString>

namespace nms {

/// The checkpoints behind W at a step, as the steps at which their θ entered the memory.
struct Memory {
    std::vector<int> held;      ///< the oldest first
    std::vector<int> forgotten; ///< the last few to have left, the oldest first
    std::optional<int> setter;  ///< the one of `held` whose θ is W, if any is
};

Memory memoryAt(const Run& run, int step);

/// How W follows from the memory, in a sentence or two.
QString memoryStory(const Run& run, int step, const Memory& memory);

} // namespace nms
