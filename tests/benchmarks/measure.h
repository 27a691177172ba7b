#pragma once

#include "solver/text/numbers.h"

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <functional>
#include <limits>
#include <string>
#include <vector>

// What all benchmarks share: a clock that other programs disturb little, and one form of output.

namespace nms::benchmark {

/// The processor time that this thread has used.
inline double threadSeconds()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

/// The processor time of one call, from a batch of calls that lasts at least `batchSeconds`.
inline double secondsPerCall(const std::function<void()>& work, double batchSeconds = 0)
{
    for (long calls = 1;; calls *= 2) {
        const double before = threadSeconds();
        for (long call = 0; call < calls; ++call)
            work();
        if (const double seconds = threadSeconds() - before; seconds >= batchSeconds)
            return seconds / static_cast<double>(calls);
    }
}

/// Each contender's best time for one call. They take turns, so that a busy spell slows all alike.
inline std::vector<double> race(const std::vector<std::function<void()>>& contenders,
                                int rounds = 5, double batchSeconds = 1e-3)
{
    std::vector<double> best(contenders.size(), std::numeric_limits<double>::infinity());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < contenders.size(); ++i)
            best[i] = std::min(best[i], secondsPerCall(contenders[i], batchSeconds));
    }
    return best;
}

inline void heading(const std::string& text)
{
    std::printf("\n%s\n", text.c_str());
}

/// One line of results: "  Time for 100,000      0.31 s   at most 2: met".
inline void report(const std::string& what, double value, const std::string& unit = {},
                   const std::string& target = {})
{
    std::printf("  %-58s %8s %-3s %s\n", what.c_str(), roundedText(value).c_str(), unit.c_str(),
                target.c_str());
    std::fflush(stdout);
}

inline void reportAtMost(const std::string& what, double value, double limit,
                         const std::string& unit = {})
{
    report(what, value, unit,
           "at most " + roundedText(limit) + (value <= limit ? ": met" : ": MISSED"));
}

inline void reportAtLeast(const std::string& what, double value, double limit,
                          const std::string& unit = {})
{
    report(what, value, unit,
           "at least " + roundedText(limit) + (value >= limit ? ": met" : ": MISSED"));
}

} // namespace nms::benchmark
