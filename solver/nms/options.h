#pragma once

#include <optional>

namespace nms {

enum class Method {
    Auto,
    Alg1,
    Alg2,
    Alg3,
    Newton,
    SteepestDescent,
    HprNewton,
    HprGaussNewton,
    HprQuadratic,
    Minimax,
};

enum class Stabilization {
    Nms,
    Nonmonotone, ///< Δ₀ = 0
    Monotone,    ///< Δ₀ = 0 and M = 0
    None,        ///< always α = 1
};

/// How the reference W follows the memory.
enum class ReferenceRule {
    Max,  ///< rule (6)
    Mean, ///< rule (7)
    Half, ///< rule (8)
};

enum class Reformulation { Mangasarian, Min, Minty, FischerBurmeister };

enum class Merit { Squared, Power, PNorm, MaxNorm };

struct Alg1Constants {
    double c = 1e-7;
    std::optional<int> window; ///< the report's M(N + 1) when empty

    bool operator==(const Alg1Constants&) const = default;
};

struct Alg2Constants {
    double shift = 1e-5;
    double L4 = 1e-20;
    double L5 = 1e-3;
    double L6 = 1e13;

    bool operator==(const Alg2Constants&) const = default;
};

struct Alg3Constants {
    double shift = 1e-5;
    double L4 = 1e-20;
    double L5 = 1e-4;

    bool operator==(const Alg3Constants&) const = default;
};

/// Everything that steers a run, under the report's names. option_table.h describes each field.
struct Options {
    Method method = Method::Alg2;
    Stabilization stabilization = Stabilization::Nms;
    ReferenceRule reference = ReferenceRule::Max;
    Reformulation reformulation = Reformulation::Mangasarian;
    Merit merit = Merit::Squared;

    int N = 10;
    int M = 5;
    double delta0 = 1000;
    double beta = 0.9;
    double gamma = 1e-4;

    double tol = 1e-8;
    int maxSteps = 500;

    Alg1Constants alg1;
    Alg2Constants alg2;
    Alg3Constants alg3;

    bool operator==(const Options&) const = default;
};

} // namespace nms
