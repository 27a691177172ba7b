#pragma once

#include "solver/accuracy/standard.h"
#include "solver/model/system.h"

namespace nms {

/// Holds each equation at a point against its own terms, and against its own rounding.
class Gauge {
public:
    explicit Gauge(System& system);

    /// Measures at x, and says whether F is finite there.
    bool moveTo(ConstVector x);

    System& system() const { return m_system; }
    int size() const { return m_system.size(); }
    ConstVector x() const { return m_x; }
    ConstVector values() const { return m_values; }

    /// F's Jacobian. An entry that is not finite, as that of √x at 0, counts as 0.
    const Matrix& jacobian() const { return m_jacobian; }

    bool isHeld(int i) const { return restsOnItsBound(m_x[i], m_values[i], m_system.bounds()[i]); }

    /// By how much equation or pair i misses.
    double miss(int i) const { return isHeld(i) ? 0 : std::abs(m_values[i]); }

    /// Σⱼ |Jᵢⱼ xⱼ|
    double reach(int i) const { return m_reach[i]; }

    /// How much of Fᵢ may be due to the rounding of its operations, and of x itself.
    double noise(int i) const { return m_noise[i]; }

    /// Whether the problem bounds its rounding errors. If not, noise() is only an estimate.
    bool knowsRounding() const { return m_knowsRounding; }

    /// Takes what is left of an equation for noise, if it is within this share of its terms.
    void takeMissesForNoise(double share);

    /// Whether equation i misses by no more than this share of its terms, or than a few noises.
    bool isWithin(int i, double share) const;
    bool areAllWithin(double share) const;

    /// Whether nothing at all is left of F but noise.
    bool isAtRest() const;

    /// ω, the largest miss over reach. An equation within its noise is off by a few roundings.
    double backwardError() const;

    /// The problem's own residual.
    double residual() const;

private:
    void feelForGrain();

    System& m_system;
    std::vector<double> m_x;
    std::vector<double> m_values;
    Matrix m_jacobian;
    std::vector<double> m_reach;
    std::vector<double> m_noise;
    bool m_knowsRounding = false;
};

} // namespace nms
