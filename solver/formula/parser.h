#pragma once

#include "solver/formula/budget.h"
#include "solver/formula/syntax.h"

namespace nms::formula {

/// The statements of a text, which must outlive the result. Throws Fault.
Document parse(std::string_view text, Budget& budget);

} // namespace nms::formula
