#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace nms {

/// Steele, Lea and Flood's SplitMix64. The standard library's distributions differ from one
/// system to the next, and a seed has to mean the same everywhere.
class RandomStream {
public:
    /// Different lists of keys give unrelated streams.
    RandomStream(std::initializer_list<std::uint64_t> keys)
    {
        for (const std::uint64_t key : keys)
            m_state = next() ^ key;
    }

    std::uint64_t next()
    {
        m_state += 0x9E3779B97F4A7C15U;
        std::uint64_t z = m_state;
        z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9U;
        z = (z ^ (z >> 27U)) * 0x94D049BB133111EBU;
        return z ^ (z >> 31U);
    }

    /// In [0, 1).
    double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

    std::size_t below(std::size_t count) { return next() % count; }

private:
    std::uint64_t m_state = 0;
};

} // namespace nms
