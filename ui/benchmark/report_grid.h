#pragma once

#include "solver/studies/report_tables.h"
#include "ui/benchmark/run_grid.h"

namespace nms {

class ReportRuns;

/// Tables 1–8 one under the other, with our counts beside the report's.
class ReportGrid : public RunGrid {
public:
    explicit ReportGrid(const ReportRuns& runs);

    /// The cell that an index of either column of a pair stands for.
    std::optional<ReportCell> cellAt(const QModelIndex& index) const;

private:
    void fitRows();
};

} // namespace nms
