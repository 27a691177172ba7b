#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace nms {

enum class DirectionKind { Newton, Shifted, Reversed, Blended, GaussNewton, Gradient, Minimax };

/// The test that refused Newton's direction, with the two numbers that it compared.
struct Refusal {
    enum class Test {
        Singular,      ///< value: the condition number; limit: what counts as singular
        Condition,     ///< value: the condition number; limit: L6 / ‖H‖
        SlopeGradient, ///< value: σ; limit: L4 times a power of ‖∇θ‖
        SlopeLength,   ///< value: σ; limit: L5 times a power of ‖d‖
    };

    Test test = Test::Singular;
    double value = 0;
    double limit = 0;
};

struct DirectionRecord {
    DirectionKind kind = DirectionKind::Newton;
    std::vector<double> d;
    double norm = 0;
    double sigma = 0;
    std::optional<std::uint64_t> m; ///< Algorithms 2 and 3 shift J by mλ
    std::optional<double> damping;  ///< the λ of a least-squares direction
    std::optional<Refusal> refusal;
};

} // namespace nms
