#pragma once

#include "solver/model/problem.h"
#include "solver/model/vectors.h"
#include "solver/nms/options.h"

#include <optional>

namespace nms {

/// The share below which a change, or a variable beside its peak, counts as small.
inline constexpr double smallShare = 1e-3;

/// A value counts as told apart from rounding when it is this many times the bound on rounding.
inline constexpr double clearOfRounding = 16;

/// Whether a pair holds by its bound: x is exactly there, and F has the right sign.
inline bool restsOnItsBound(double x, double F, Bounds bounds)
{
    return (x == bounds.lower && F >= 0) || (x == bounds.upper && F <= 0);
}

/// The limit on the backward error that these options ask for.
double rtolOf(const Options& options);

/// What a point is held to, and what its run has shown of the variables' sizes.
struct Standard {
    double tol = 0;
    double rtol = 0;
    std::span<const AllowedRange> limits; ///< see limitsOf()
    ConstVector start;
    ConstVector peaks; ///< the largest magnitude that each variable has had

    /// How far from the root a point may be, as a share of each variable. A backward error of rtol
    /// leaves a double root about this far off, and a simple one much nearer.
    double nearness() const { return std::sqrt(std::max(rtol, 1e-12)) / 2; }

    /// Of 0 and the ends of its limits, the nearest to a value of variable j.
    double nearestLimit(int j, double x) const;

    /// What is left of the way to that limit, as a share of the variable's peak.
    double shareLeft(int j, double x) const;

    /// Whether the variable seems to be on its way to that limit, or is there.
    bool isVanishing(int j, double x, double share = smallShare) const
    {
        return shareLeft(j, x) <= share || std::abs(x - nearestLimit(j, x)) <= tol;
    }
};

} // namespace nms
