#include "ui/benchmark/report_grid.h"

#include "ui/benchmark/report_runs.h"
#include "ui/controls/labels.h"
#include "ui/experiment/text.h"
#include "ui/files/report_tables_export.h"
#include "ui/theme/theme.h"

#include <QHeaderView>

namespace nms {
namespace {

/// A row of the grid.
struct ReportLine {
    enum class Kind { Title, Note, Runs };

    Kind kind = Kind::Title;
    int table = 0;
    int row = 0;
};

const std::vector<ReportLine>& reportLines()
{
    static const std::vector<ReportLine> lines = [] {
        std::vector<ReportLine> all;
        for (int table = 0; table < std::ssize(reportTables()); ++table) {
            all.push_back({ReportLine::Kind::Title, table});
            if (!reportTables()[table].note.empty())
                all.push_back({ReportLine::Kind::Note, table});
            for (int row = 0; row < std::ssize(reportTables()[table].rows); ++row)
                all.push_back({ReportLine::Kind::Runs, table, row});
        }
        return all;
    }();
    return lines;
}

/// After the rows' labels, the columns are ours and the report's in turn.
bool isOurColumn(int column)
{
    return column % 2 == 1;
}

std::optional<ReportCell> reportCellAt(const QModelIndex& index)
{
    if (index.column() < 1 || reportLines()[index.row()].kind != ReportLine::Kind::Runs)
        return std::nullopt;
    const ReportLine& line = reportLines()[index.row()];
    return ReportCell{line.table, line.row, (index.column() - 1) / 2};
}

QVariant reportTextData(const ReportLine& line, int role)
{
    using enum ReportLine::Kind;
    const ReportTable& table = reportTables()[line.table];
    QFont bold;
    bold.setBold(true);
    switch (role) {
    case Qt::DisplayRole:
        if (line.kind == Title)
            return tableTitle(table);
        return toQt(line.kind == Note ? table.note : table.rows[line.row].label);
    case Qt::FontRole: return line.kind == Title ? QVariant(bold) : QVariant();
    case Qt::ForegroundRole:
        if (line.kind == Note && table.isStandIn)
            return theme().legible(theme().failure);
        return line.kind == Note ? theme().muted : theme().ink;
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignLeft
                                   | (line.kind == Title ? Qt::AlignBottom : Qt::AlignVCenter));
    default: return {};
    }
}

QVariant reportedData(ReportCell cell, int role)
{
    switch (role) {
    case Qt::DisplayRole: return countsText(cell.reported());
    case Qt::ForegroundRole: return theme().muted;
    case Qt::TextAlignmentRole: return Qt::AlignCenter;
    default: return {};
    }
}

QVariant recomputedData(const Outcome& outcome, int role)
{
    switch (role) {
    case Qt::DisplayRole: return countsText(countsIfMet(outcome)) + (outcome.caveat ? "*" : "");
    case Qt::TextAlignmentRole: return Qt::AlignCenter;
    case Qt::AccessibleDescriptionRole: return outcomeSummary(outcome);
    case Qt::ToolTipRole:
        return toolTipText(outcomeSummary(outcome) + "\nClick to open the run in Explore.");
    case Qt::BackgroundRole:
        return outcome.isTrueSolution() ? theme().tint(theme().accent, 0.08)
                                        : shortfallLook(outcome, role);
    default: return shortfallLook(outcome, role);
    }
}

class ReportGridModel : public QAbstractTableModel {
public:
    explicit ReportGridModel(const ReportRuns& runs) : m_runs(runs)
    {
        connect(&runs, &ReportRuns::changed, this, [this] {
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        });
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(reportLines().size());
    }

    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : 1 + 2 * static_cast<int>(reportMethods.size());
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return reportCellAt(index) ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::ItemIsEnabled;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section == 0)
            return {};
        return isOurColumn(section) ? QString("Algorithm %1").arg((section + 1) / 2) : "report";
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const std::optional<ReportCell> cell = reportCellAt(index);
        if (!cell)
            return index.column() == 0 ? reportTextData(reportLines()[index.row()], role)
                                       : QVariant();
        if (!isOurColumn(index.column()))
            return reportedData(*cell, role);
        const Outcome* outcome = m_runs.outcomeOf(*cell);
        return outcome ? recomputedData(*outcome, role) : QVariant();
    }

private:
    const ReportRuns& m_runs;
};

} // namespace

ReportGrid::ReportGrid(const ReportRuns& runs)
    : RunGrid("The report's tables", new ReportGridModel(runs))
{
    setWordWrap(true);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Fixed);
    for (int row = 0; row < std::ssize(reportLines()); ++row) {
        if (reportLines()[row].kind != ReportLine::Kind::Runs)
            setSpan(row, 0, 1, model()->columnCount());
    }
    connect(this, &RunGrid::resized, this, &ReportGrid::fitRows);
}

std::optional<ReportCell> ReportGrid::cellAt(const QModelIndex& index) const
{
    return reportCellAt(index);
}

// A table cannot fit a row to text that spans its columns.
void ReportGrid::fitRows()
{
    const QFontMetrics metrics = fontMetrics();
    const QRect room(0, 0, viewport()->width() - 24, 0);
    int labelWidth = 0;
    for (int row = 0; row < std::ssize(reportLines()); ++row) {
        const QString text = model()->index(row, 0).data().toString();
        switch (reportLines()[row].kind) {
        case ReportLine::Kind::Title: setRowHeight(row, 2 * metrics.height()); break;
        case ReportLine::Kind::Note:
            setRowHeight(row, metrics.boundingRect(room, Qt::TextWordWrap, text).height() + 8);
            break;
        case ReportLine::Kind::Runs:
            labelWidth = std::max(labelWidth, metrics.horizontalAdvance(text));
        }
    }
    setColumnWidth(0, labelWidth + 20);
    horizontalHeader()->setMinimumSectionSize(metrics.horizontalAdvance("000 (000)*") + 8);
}

} // namespace nms
