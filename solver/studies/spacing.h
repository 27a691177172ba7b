#pragma once

#include <vector>

// Ways to spread values over a range with from < to. Each gives both ends, and values between them
// that are short when written out.

namespace nms {

/// The least of …, 0.5, 1, 2, 5, 10, … that is at least `least`.
double roundStepFrom(double least);

/// `count` values, at least 2, an equal step apart.
std::vector<double> evenSteps(double from, double to, int count);

/// `count` values, at least 2, an equal ratio apart to three digits or more. `from` is positive.
std::vector<double> evenRatios(double from, double to, int count);

/// Up to about twenty multiples of 1, 2 or 5 times a power of ten.
std::vector<double> roundSteps(double from, double to);

/// Up to about twenty values such as 1, 2, 5, 10 or 1, 100, 10⁴. `from` is positive.
std::vector<double> roundRatios(double from, double to);

} // namespace nms
