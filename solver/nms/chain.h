#pragma once

#include "solver/nms/options.h"

#include <optional>
#include <string_view>

namespace nms {

/// One stage of Automatic, which is the same for every problem.
struct Link {
    std::string_view name;
    std::string_view description;
    bool triesNewton = true;
    double damping = 1e-4;
    std::optional<Stabilization> stabilization; ///< the user's, with their N, M, Δ₀, β, γ, if empty
    Reformulation reformulation = Reformulation::FischerBurmeister;
    int patience = 30;
    double scatter = 0; ///< how far the start is moved at random, relative to its size
};

Link linkOf(int stage);
inline constexpr int chainLength = 24;

/// Where a stage starts, given the user's start.
void startOfStage(int stage, ConstVector start, Vector moved);

} // namespace nms
