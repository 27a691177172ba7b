#pragma once

#include <optional>
#include <vector>

// Dolan and Moré, Benchmarking optimization software with performance profiles, 2002.

namespace nms {

/// For each run, each contender's cost; empty where it found no true solution.
using CostTable = std::vector<std::vector<std::optional<double>>>;

/// One contender's costs as multiples of the least that any contender had on the same run.
struct PerformanceProfile {
    int runs = 0;
    std::vector<double> ratios; ///< of the runs that it solved, ascending

    int solved() const { return static_cast<int>(ratios.size()); }

    /// The runs that it solved within τ times the least cost.
    int countWithin(double tau) const;

    /// ρ(τ): those runs as a share of all, which include the ones that nobody solved.
    double shareWithin(double tau) const;

    /// The geometric mean of the ratios; empty if it solved nothing.
    std::optional<double> meanRatio() const;
};

/// A profile for each contender. A cost below 1, as from a start that is a solution, counts as 1.
std::vector<PerformanceProfile> performanceProfiles(const CostTable& costs, int contenders);

/// One cost of a run as a multiple of the run's least; empty if the cost is.
std::optional<double> costRatio(const std::vector<std::optional<double>>& run, int contender);

} // namespace nms
