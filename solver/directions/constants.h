#pragma once

#include <optional>

// The methods' own constants, under the report's names. The safeguards' defaults are lax, since
// strict ones refuse Newton's direction on merely badly scaled problems: see docs/methods.md.

namespace nms {

struct Alg1Constants {
    double c = 1e-7;
    std::optional<int> window; ///< the report's M(N + 1) when empty

    bool operator==(const Alg1Constants&) const = default;
};

struct Alg2Constants {
    double shift = 1e-8;
    double L4 = 1e-40;
    double L5 = 1e-10;
    double L6 = 1e30;

    bool operator==(const Alg2Constants&) const = default;
};

struct Alg3Constants {
    double shift = 1e-8;
    double L4 = 1e-40;
    double L5 = 1e-6;

    bool operator==(const Alg3Constants&) const = default;
};

/// Both Gauss–Newton forms of Han, Pang and Rangaraj add (ε + c₁F)‖d‖² to ψ.
struct HprConstants {
    double epsilon = 1e-12;
    double c1 = 1e-10;

    bool operator==(const HprConstants&) const = default;
};

struct MinimaxConstants {
    double activeBand = 1; ///< δ
    double epsilon = 0.5;

    bool operator==(const MinimaxConstants&) const = default;
};

} // namespace nms
