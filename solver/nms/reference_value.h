#pragma once

#include "solver/nms/options.h"

#include <numeric>
#include <vector>

namespace nms {

/// The reference W, and the memory of the last M + 1 checkpoints' θ that it is drawn from.
class ReferenceValue {
public:
    /// Step 1: W = θ(x⁰).
    void reset(double theta, ReferenceRule rule, int M)
    {
        m_rule = rule;
        m_length = static_cast<std::size_t>(M) + 1;
        m_memory.reserve(std::min<std::size_t>(m_length, 1024));
        restartAt(theta);
    }

    /// Takes a new checkpoint's θ into the memory, and updates W.
    void update(double theta)
    {
        if (m_value == infinity) { // an overflow in the memory would let every point pass
            restartAt(theta);
            return;
        }
        if (m_memory.size() == m_length)
            m_memory.erase(m_memory.begin());
        m_memory.push_back(theta);
        m_largest = maxNorm(m_memory); // (4)

        switch (m_rule) {
        case ReferenceRule::Max: m_value = m_largest; break;                             // (6)
        case ReferenceRule::Mean: m_value = std::clamp(mean(), theta, m_largest); break; // (7)
        case ReferenceRule::Half:
            m_value = std::min(m_largest, m_value / 2 + theta / 2);
            break; // (8)
        }
    }

    double value() const { return m_value; }

    /// F of equation (4).
    double largest() const { return m_largest; }

private:
    void restartAt(double theta)
    {
        m_memory.assign(1, theta);
        m_value = m_largest = theta;
    }

    double mean() const
    {
        return std::accumulate(m_memory.begin(), m_memory.end(), 0.0)
               / static_cast<double>(m_memory.size());
    }

    ReferenceRule m_rule = ReferenceRule::Max;
    std::size_t m_length = 1;
    std::vector<double> m_memory;
    double m_value = 0;
    double m_largest = 0;
};

} // namespace nms
