#include "ui/panels/pin_table.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/setup_names.h"
#include "ui/experiment/text.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace nms {
namespace {

enum PinColumn { NameColumn, OutcomeColumn, StepsColumn, JacobiansColumn, MeritsColumn };

constexpr std::array pinHeadings{"  run", "outcome", "steps", "Jacobians", "merits"};

QPixmap lineSample(const QPen& pen)
{
    QPixmap sample(48, 24);
    sample.setDevicePixelRatio(2);
    sample.fill(Qt::transparent);
    QPainter painter(&sample);
    painter.setPen(pen);
    painter.drawLine(1, 6, 23, 6);
    return sample;
}

QString pinCellText(const PinnedRun& pinned, int column)
{
    if (column == NameColumn)
        return pinned.name;
    if (!pinned.run || !pinned.run->result) {
        const QString state = pinned.fault.isEmpty() ? "Running…" : "Cannot run";
        return column == OutcomeColumn ? state : "";
    }
    const Result& result = *pinned.run->result;
    switch (column) {
    case OutcomeColumn: return toQt(result.verdict.headline);
    case StepsColumn: return QString::number(result.outcome.counts.steps);
    case JacobiansColumn: return QString::number(result.outcome.counts.jacobians);
    default: return QString::number(result.outcome.counts.merits);
    }
}

} // namespace

PinTable::PinTable(Lab& lab, QObject* parent) : QAbstractTableModel(parent), m_lab(lab)
{
    connect(&lab.pinnedRuns(), &PinnedRuns::changed, this, &PinTable::reload);
    connect(&lab.runner(), &Runner::changed, this, &PinTable::reload);
    reload();
}

void PinTable::reload()
{
    std::vector<PinnedRun> runs = m_lab.pinnedRuns().all();
    const QString difference =
        runs.empty() ? "" : ": " + distinguishingNames(m_lab.document().experiment()).back();
    runs.push_back({.name = "Current" + difference, .run = m_lab.runner().run()});
    if (runs.size() == m_runs.size()) {
        m_runs = std::move(runs);
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, MeritsColumn));
    } else {
        beginResetModel();
        m_runs = std::move(runs);
        endResetModel();
    }
}

int PinTable::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_runs.size());
}

int PinTable::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(pinHeadings.size());
}

QVariant PinTable::data(const QModelIndex& index, int role) const
{
    const PinnedRun& pinned = m_runs[index.row()];
    const Result* result = pinned.run && pinned.run->result ? &*pinned.run->result : nullptr;
    if (index.column() == NameColumn && role == Qt::CheckStateRole)
        return pinned.isShown ? Qt::Checked : Qt::Unchecked;
    if (index.column() == NameColumn && role == Qt::DecorationRole)
        return lineSample(isPin(index.row()) ? theme().pinPen(pinned.index)
                                             : QPen(theme().accent, 2));
    if (index.column() == OutcomeColumn && role == Qt::ForegroundRole && result)
        return theme().legible(result->outcome.isTrueSolution() ? theme().success
                                                                : theme().failure);
    switch (role) {
    case Qt::DisplayRole: return pinCellText(pinned, index.column());
    case Qt::TextAlignmentRole: return cellAlignment(index.column() > OutcomeColumn);
    case Qt::ToolTipRole:
        return toolTipText(pinned.name + '\n'
                           + (result ? toQt(result->verdict.message) : pinned.fault));
    default: return {};
    }
}

QVariant PinTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::DisplayRole && orientation == Qt::Horizontal)
        return pinHeadings.at(section);
    return role == Qt::TextAlignmentRole ? cellAlignment(section > OutcomeColumn) : QVariant();
}

Qt::ItemFlags PinTable::flags(const QModelIndex& index) const
{
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsUserCheckable, index.column() == NameColumn && isPin(index.row()));
}

bool PinTable::setData(const QModelIndex& index, const QVariant& value, int /*role*/)
{
    const bool isShown = value.toInt() == Qt::Checked;
    m_lab.document().edit(isShown ? "showing a pin" : "hiding a pin", [&](Experiment& experiment) {
        experiment.pins.at(index.row()).isShown = isShown;
    });
    return true;
}

} // namespace nms
