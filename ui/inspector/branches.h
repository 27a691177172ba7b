#pragma once

#include "solver/nms/step_record.h"

#include <QString>

#include <span>

namespace nms {

/// A line of the algorithm, as the inspector lists it.
struct Branch {
    QString text;
    QString source; ///< where the report has it
    bool isIndented = false;
    bool (*isTakenAt)(const StepRecord& step) = nullptr;
};

std::span<const Branch> branches();

} // namespace nms
