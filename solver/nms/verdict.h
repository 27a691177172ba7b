#pragma once

#include "solver/nms/diagnosis.h"

// Puts an ending into words.

namespace nms {

/// What is known about a finished run. The system is set to the plan's formulation.
struct Evidence {
    System& system;
    LinearSolver& linear;
    const Options& options; ///< those in force in the last stage
    const Point& point;
    const Trail& trail;
    Diagnosis diagnosis;
    Counts counts;
    ConstVector start;
    int stage = 0; ///< that the point comes from
    int stagesRun = 1;
    DirectionKind lastDirection = DirectionKind::Newton;

    const Problem& problem() const { return system.problem(); }

    /// The condition number of H's Jacobian at the point, if that is defined.
    std::optional<double> condition() const;
};

SolutionFacts solutionFacts(const Evidence& run);
Verdict solutionVerdict(const Evidence& run, const SolutionFacts& facts);
Verdict failureVerdict(const Evidence& run);

/// "x = 1, y = 1"; of many variables, the first few.
std::string pointText(const Evidence& run);

/// "x = 1"
std::string variableText(const Evidence& run, int index);

} // namespace nms
