#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>

namespace nms {

/// The threads that a study runs on. Its results never depend on how many there are.
struct Workers {
    int threads = 0; ///< 0 for one on each core
    std::stop_token stop;

    /// Calls `work` with each index below `count`, from several threads, until asked to stop. If a
    /// call throws, no new one begins and the exception is thrown here.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& work) const;
};

} // namespace nms
