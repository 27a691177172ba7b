#pragma once

#include "solver/formula/model.h"

#include <QString>

namespace nms::test {

std::vector<double> valuesAt(const Problem& problem, const std::vector<double>& x);

/// Row by row, with the zeros that the pattern leaves out.
std::vector<std::vector<double>> jacobianAt(const Problem& problem, const std::vector<double>& x);

/// The largest difference between the Jacobian and central differences of F, relative to the size
/// of the row and of F.
double derivativeError(const Problem& problem, const std::vector<double>& x);

/// The names of the variables, with spaces between.
QString variableNames(const Problem& problem);

/// "line:column+length message" for the fault in a text, or "accepted".
QString faultIn(std::string_view text);

/// A table of texts that are refused, each with the place of its fault and words of the message.
void addFaultColumns();
void verifyFault();

} // namespace nms::test
