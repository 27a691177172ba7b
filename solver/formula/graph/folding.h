#pragma once

#include "solver/formula/graph/operation.h"
#include "solver/formula/graph/term.h"

// Arithmetic on constants while a text is read. Each result carries a bound on its error, since a
// part such as 1 − cos(1e-9) loses all its digits, and no verdict may then rest on it. These
// functions look at coefficients alone, and give a constant term.

namespace nms::formula {

struct Function;

/// Whole numbers and short binary fractions stand for themselves. Any other number of a text was
/// probably rounded, as 0.1 and π are.
bool standsForItself(double number);

Term foldedSum(Term a, Term b);
Term foldedCall(const Function& function, Term argument);

/// An operation from Multiply on.
Term folded(Operation operation, Term a, Term b, Term c = {1});

} // namespace nms::formula
