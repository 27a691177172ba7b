#pragma once

#include "solver/studies/report_tables.h"

#include <QJsonObject>

class QTextStream;

// The report's tables beside ours, for people and programs. The writers take any cells, in the
// order of reportCells(); their formats are in docs/command-line.md.

namespace nms {

/// "12 (15)": Jacobians and merit values, as the report prints them; or "failed".
QString countsText(const std::optional<ReportedCounts>& counts);

/// The counts of a run that met the tolerance, with or without a caveat.
std::optional<ReportedCounts> countsIfMet(const Outcome& outcome);

/// "Table 6. Its title", with a mark for a stand-in.
QString tableTitle(const ReportTable& table);

/// One table's cells, row by row. A cell that was not computed is null.
struct ComputedTable {
    using Row = std::array<const Outcome*, reportMethods.size()>;

    const ReportTable* table = nullptr;
    std::vector<Row> rows;
};

/// The tables that have any of the cells. They point into `cells`.
std::vector<ComputedTable> byTable(std::span<const ComputedCell> cells);

QJsonObject reportTablesJson(std::span<const ComputedCell> cells);

/// A row for each cell.
void writeReportTablesCsv(QTextStream& out, std::span<const ComputedCell> cells);

/// A table environment for each table, to \input into a document. It needs no package.
void writeReportTablesLatex(QTextStream& out, std::span<const ComputedCell> cells);

} // namespace nms
