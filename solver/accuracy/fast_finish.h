#pragma once

#include "solver/accuracy/standard.h"
#include "solver/model/system.h"

namespace nms {

/// The judge's short cut, for the many runs that end in Newton's quadratic convergence. Their last
/// step has already shown what further corrections would.
class FastFinish {
public:
    explicit FastFinish(System& system);

    /// Whether the step from `before` to `point` was short, took every equation down a hundredfold
    /// as the Jacobian foresaw, and left it accurate. The system must hold the Jacobian at
    /// `before`.
    bool holds(const Point& before, const Point& point, const Standard& standard);

    /// The point, with any variable that the step all but cancelled put at its limit.
    ConstVector x() const { return m_x; }
    double residual() const { return m_residual; }

private:
    bool snap(const Point& before, const Point& point, const Standard& standard);
    bool changesSign(int row, double value, const Point& before, const Point& point);
    bool isWellAboveRounding();

    System& m_system;
    std::vector<double> m_x;
    std::vector<double> m_values;
    std::vector<double> m_beyond;
    std::vector<double> m_errors;
    std::vector<double> m_reach;
    std::vector<char> m_isDetermined;
    double m_residual = 0;
    bool m_hasSnapped = false;
    bool m_hasLossyConstants = false; ///< which no convergence, however fast, can show
};

} // namespace nms
