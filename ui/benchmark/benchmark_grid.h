#pragma once

#include "ui/benchmark/run_grid.h"

namespace nms {

class BenchmarkRuns;

/// A row for each problem and start, and a column for each contender.
class BenchmarkGrid : public RunGrid {
public:
    explicit BenchmarkGrid(const BenchmarkRuns& runs);

private:
    void fitColumns();
};

} // namespace nms
