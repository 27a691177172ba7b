#pragma once

#include "solver/model/formulation.h"
#include "solver/model/vectors.h"

namespace nms {

/// The merit θ: ½‖H‖², ‖H‖ʳ, ‖H‖ₚ or ‖H‖∞.
struct MeritFunction {
    Merit kind = Merit::Squared;
    double r = 1;
    double p = 1;

    /// The norm that θ is a power of. It stays finite where θ overflows.
    double normOf(ConstVector H) const
    {
        if (kind == Merit::PNorm)
            return pNorm(H, p);
        return kind == Merit::MaxNorm ? maxNorm(H) : norm(H);
    }

    /// θ for a finite H.
    double operator()(ConstVector H) const
    {
        if (kind == Merit::Squared)
            return 0.5 * dot(H, H);
        return kind == Merit::Power ? std::pow(norm(H), r) : normOf(H);
    }

    /// Along Newton's direction, θ falls at this rate times θ.
    double degree() const
    {
        if (kind == Merit::Squared)
            return 2;
        return kind == Merit::Power ? r : 1;
    }
};

} // namespace nms
