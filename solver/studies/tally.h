#pragma once

#include "solver/nms/result.h"

#include <array>
#include <string_view>

namespace nms {

/// What a study counts. The first two are costs.
enum class Measure { Jacobians, Merits, Returns, Solved };

/// As flags and files spell them, in the order of the enumeration.
inline constexpr std::array<std::string_view, 4> measureNames{"jacobians", "merits", "returns",
                                                              "solved"};

/// What one solved run adds to the measure.
double amountOf(Measure measure, const Counts& counts);

/// How a run fell short of a true solution.
struct Shortfall {
    Status status = Status::Cancelled;
    std::optional<CaveatKind> caveat;

    bool operator==(const Shortfall&) const = default;
};

/// Many runs, summed up. Only true solutions count as solved, and only they have a cost.
class Tally {
public:
    void add(const Outcome& outcome);

    int runs() const { return m_runs; }
    int solved() const { return m_solved; }
    int withCaveat() const { return m_withCaveat; }
    double solvedShare() const { return m_runs == 0 ? 0 : static_cast<double>(m_solved) / m_runs; }
    const std::optional<Shortfall>& firstShortfall() const { return m_firstShortfall; }

    /// The share solved, or a mean over the solved runs; empty if there are none to take it over.
    std::optional<double> value(Measure measure) const;

    /// First by the share solved, and then by the measure; for Measure::Solved, by Jacobians.
    bool isBetterThan(const Tally& other, Measure measure) const;

    bool operator==(const Tally&) const = default;

private:
    int m_runs = 0;
    int m_solved = 0;
    int m_withCaveat = 0;
    std::array<double, 3> m_sums{};
    std::optional<Shortfall> m_firstShortfall;
};

} // namespace nms
