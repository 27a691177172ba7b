#include "ui/benchmark/benchmark_grid.h"

#include "ui/benchmark/benchmark_runs.h"
#include "ui/controls/labels.h"
#include "ui/files/benchmark_export.h"
#include "ui/theme/theme.h"

#include <QHeaderView>
#include <QPainter>

namespace nms {
namespace {

class BenchmarkGridModel : public QAbstractTableModel {
public:
    explicit BenchmarkGridModel(const BenchmarkRuns& runs) : m_runs(runs)
    {
        connect(&runs, &BenchmarkRuns::aboutToBeReplaced, this, [this] { beginResetModel(); });
        connect(&runs, &BenchmarkRuns::replaced, this, [this] { endResetModel(); });
        connect(&runs, &BenchmarkRuns::changed, this, [this] {
            if (!benchmark().cells.empty())
                emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        });
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : benchmark().caseCount();
    }

    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : benchmark().contenderCount();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const bool isRow = orientation == Qt::Vertical;
        if (section >= (isRow ? rowCount({}) : columnCount({})))
            return {};
        const QString label = isRow ? caseLabel(section) : benchmark().contenders[section].label;
        switch (role) {
        case Qt::DisplayRole: return label;
        case Qt::ToolTipRole: return toolTipText(label);
        default: return {};
        }
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const std::optional<BenchmarkCell>& cell = benchmark().at(index.row(), index.column());
        if (!cell)
            return {};
        switch (role) {
        case Qt::DisplayRole: return benchmarkCellText(*cell, m_runs.cost());
        case Qt::TextAlignmentRole: return Qt::AlignCenter;
        case Qt::AccessibleDescriptionRole: return description(*cell);
        case Qt::ToolTipRole:
            return toolTipText(description(*cell) + "\nClick to open the run in Explore.");
        case Qt::FontRole:
        case Qt::BackgroundRole:
            return isCheapest(index) ? cheapestLook(role) : shortfallLook(cell->outcome, role);
        default: return shortfallLook(cell->outcome, role);
        }
    }

private:
    const Benchmark& benchmark() const { return m_runs.benchmark(); }

    QString caseLabel(int row) const
    {
        const BenchmarkCase& run = benchmark().cases.all[row];
        return run.label + (run.hasRoot ? "" : " (no root)");
    }

    bool isCheapest(const QModelIndex& index) const
    {
        return costRatio(benchmark().costsOf(index.row(), m_runs.cost()), index.column()) == 1;
    }

    static QString description(const BenchmarkCell& cell)
    {
        return cell.refusal.isEmpty() ? outcomeSummary(cell.outcome) : cell.refusal;
    }

    static QVariant cheapestLook(int role)
    {
        if (role == Qt::BackgroundRole)
            return theme().tint(theme().accent);
        QFont bold;
        bold.setBold(true);
        return bold;
    }

    const BenchmarkRuns& m_runs;
};

/// The rows' labels, as text on the canvas that stays put when the columns scroll.
class CaseHeader : public QHeaderView {
public:
    CaseHeader() : QHeaderView(Qt::Vertical) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(viewport());
        painter.fillRect(viewport()->rect(), theme().canvas);
        painter.setPen(theme().ink);
        for (int row = logicalIndexAt(0); row >= 0 && row < count(); ++row) {
            const QRect line(3, sectionViewportPosition(row), width() - 3, sectionSize(row));
            if (line.top() > height())
                break;
            const QString label = model()->headerData(row, Qt::Vertical).toString();
            painter.drawText(line, Qt::AlignVCenter,
                             fontMetrics().elidedText(label, Qt::ElideMiddle, line.width()));
        }
    }
};

} // namespace

BenchmarkGrid::BenchmarkGrid(const BenchmarkRuns& runs)
    : RunGrid("Runs of the benchmark", new BenchmarkGridModel(runs))
{
    setVerticalHeader(new CaseHeader);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->show();
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    connect(this, &RunGrid::resized, this, &BenchmarkGrid::fitColumns);
}

void BenchmarkGrid::fitColumns()
{
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("Algorithm 2") + 8);
    verticalHeader()->setMaximumWidth(2 * width() / 5);
}

} // namespace nms
