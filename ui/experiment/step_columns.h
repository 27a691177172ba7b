#pragma once

#include "solver/nms/step_record.h"

#include <QString>

#include <span>

namespace nms {

/// A column of the step table, in the window and on the terminal.
struct StepColumn {
    QString heading;
    QString meaning;
    bool isNumeric = true;
    QString (*text)(int number, const StepRecord& step) = nullptr;
};

std::span<const StepColumn> stepColumns();

} // namespace nms
