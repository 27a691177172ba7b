#pragma once

// Three of the catalogue's problems as a careful programmer would write them: F and the Jacobian
// in one function, so that they share their powers. J is dense, row by row, and starts as zeros.

namespace nms::benchmark {

void josephyByHand(const double* x, double* F, double* J);
void nashByHand(const double* q, double* F, double* J);
void scarfByHand(const double* x, double* F, double* J);

} // namespace nms::benchmark
