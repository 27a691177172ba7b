#pragma once

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <limits>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace nms::benchmark {

struct Cost {
    double seconds = std::numeric_limits<double>::infinity();
    double megabytes = std::numeric_limits<double>::infinity();
};

/// The best processor time and the peak memory of `work` in a process of its own. They are
/// infinite unless it returns true.
inline Cost processCost(const std::function<bool()>& work, int rounds = 1)
{
    Cost best;
    for (int round = 0; round < rounds; ++round) {
        const pid_t child = fork();
        if (child == 0)
            std::_Exit(work() ? EXIT_SUCCESS : EXIT_FAILURE);
        int status = 0;
        rusage usage{};
        if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0)
            return {};
        const auto seconds = [](timeval time) {
            return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
        };
        best = {std::min(best.seconds, seconds(usage.ru_utime) + seconds(usage.ru_stime)),
                static_cast<double>(usage.ru_maxrss) / 1024};
    }
    return best;
}

} // namespace nms::benchmark
