#pragma once

#include "solver/studies/sweep.h"

#include <QJsonObject>

class QTextStream;

// A sweep for programs, in the formats of docs/tuning.md. Cells not yet computed are left out.

namespace nms {

/// [{"option": "N", "values": [1, 2, 3]}, …]
QJsonArray axesJson(std::span<const SweepAxis> axes);

/// {"scope": "cloud", "count": 20, "seed": 1, "spread": 1}
QJsonObject startsJson(StartScope scope, int count, const Cloud& cloud);

/// The measure decides which cell is the best.
QJsonObject sweepJson(const Sweep& sweep, const SweepCells& cells, Measure measure);

/// A row for each cell.
void writeSweepCsv(QTextStream& out, const Sweep& sweep, const SweepCells& cells);

} // namespace nms
