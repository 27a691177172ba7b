#pragma once

#include "solver/formula/model.h"
#include "solver/nms/options.h"
#include "solver/nms/result.h"

#include <array>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

// Tables 1–8 of the report, and their cells computed afresh with reportPreset().

namespace nms {

/// The tables' columns.
inline constexpr std::array reportMethods{Method::Alg1, Method::Alg2, Method::Alg3};

/// What the report prints as "gradient (function) evaluations".
struct ReportedCounts {
    int jacobians = 0;
    int merits = 0;
};

/// One run for each of reportMethods.
struct ReportRow {
    std::string label;   ///< as the report heads the row: "(1, 0, 1, 0)", "n = 8", "x₁"
    std::string problem; ///< its name in the catalogue
    ParameterValues parameters;
    int start = 0;                                         ///< in Model::starts, from 0
    std::array<std::optional<ReportedCounts>, 3> reported; ///< empty where the report failed
};

struct ReportTable {
    int number = 0;
    std::string title;
    std::string note;       ///< what a reader must know before comparing; may be empty
    bool isStandIn = false; ///< the problem is not the report's, so the summary leaves it out
    std::vector<ReportRow> rows;
};

std::span<const ReportTable> reportTables();

/// Where a cell is; each index counts from 0.
struct ReportCell {
    int table = 0;
    int row = 0;
    int column = 0;

    const ReportRow& reportRow() const { return reportTables()[table].rows[row]; }
    Method method() const { return reportMethods[column]; }
    std::optional<ReportedCounts> reported() const { return reportRow().reported[column]; }

    bool operator==(const ReportCell&) const = default;
};

/// All 90 cells, table by table and row by row.
std::vector<ReportCell> reportCells();

struct ComputedCell {
    ReportCell cell;
    Outcome outcome;
};

/// Runs a cell with reportPreset(). Threads may call it at once. When it is asked to stop, the
/// status is Cancelled.
ComputedCell computeCell(ReportCell cell, const std::stop_token& stop = {});

/// How computed cells compare with the report's.
struct ReportScore {
    int cells = 0;
    int met = 0; ///< the tolerance, with or without a caveat
    int withCaveat = 0;
    int metByReport = 0;
    std::optional<double> medianJacobianRatio; ///< ours to the report's, where both met it
};

struct ReportSummary {
    ReportScore all;
    std::array<ReportScore, 3> byMethod; ///< in the order of reportMethods
};

/// Sums up any set of cells, leaving out the stand-in's and the cancelled ones.
ReportSummary summarize(std::span<const ComputedCell> cells);

} // namespace nms
