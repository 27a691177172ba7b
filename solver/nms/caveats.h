#pragma once

#include "solver/linear/linear_solver.h"
#include "solver/model/system.h"
#include "solver/nms/result.h"

#include <stop_token>

namespace nms {

/// A way in which a small residual misleads, with what shows it.
struct Suspicion {
    CaveatKind kind = CaveatKind::Collapse;
    int variable = 0;      ///< the one that shows it best
    int others = 0;        ///< how many more collapse with it
    double limit = 0;      ///< the value that it collapses to
    double correction = 0; ///< the next step's change to it; 0 if F has underflowed
};

/// Tests whether a point that meets the tolerance is near a solution. docs/verdicts.md gives the
/// reasons for each test. It changes the system's formulation.
class CaveatTests {
public:
    CaveatTests(System& system, LinearSolver& linear);

    std::optional<Suspicion> findCollapse(const Point& point, double tol);
    std::optional<Suspicion> findFlatTail(const Point& point, const std::stop_token& stop);

private:
    bool moveTo(ConstVector x);
    bool findCorrection();
    bool findDampedCorrection();
    bool correctionHelps();
    bool hasUnderflowed();
    int mostCorrected() const;

    System& m_system;
    LinearSolver& m_linear;
    Point m_point;
    Point m_trial;
    Matrix m_scaledJacobian;
    std::vector<double> m_rowScale;
    std::vector<double> m_scaledH;
    std::vector<double> m_lambda;
    std::vector<double> m_correction;
};

/// The bound of a variable, or else 0, that x is close enough to for a collapse, if any.
std::optional<double> vanishingPoint(double x, Bounds bounds, double tol);

} // namespace nms
