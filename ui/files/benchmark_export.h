#pragma once

#include "ui/experiment/benchmark.h"

#include <QJsonObject>

class QTextStream;

// A benchmark for people and programs, in the formats of docs/tuning.md. Cells not yet computed
// are left out.

namespace nms {

/// The cost of a true solution, or else how the run ended: "12", "step limit".
QString benchmarkCellText(const BenchmarkCell& cell, Measure cost);

/// The headings of the summary, and under them a row for each contender.
QStringList standingHeadings();
QList<QStringList> standingRows(const Benchmark& benchmark, Measure cost);

QJsonObject benchmarkJson(const Benchmark& benchmark, Measure cost);

/// A row for each cell.
void writeBenchmarkCsv(QTextStream& out, const Benchmark& benchmark);

/// The summary as a table environment. It needs no package.
void writeBenchmarkLatex(QTextStream& out, const Benchmark& benchmark, Measure cost);

} // namespace nms
