#pragma once

#include "ui/experiment/benchmark.h"

namespace nms {

/// Every start of each .nms file in the folder, in natural order of their names. A file with a
/// fault is skipped, with a message. It is incomplete if it was asked to stop. Throws FileError if
/// no file can be used.
BenchmarkCases casesInFolder(const QString& path, const std::stop_token& stop = {});

} // namespace nms
