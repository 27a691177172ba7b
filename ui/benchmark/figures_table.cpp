#include "ui/benchmark/figures_table.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"

#include <QHeaderView>

namespace nms {
namespace {

Qt::Alignment figureAlignment(int column)
{
    return Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight);
}

} // namespace

FiguresTable::FiguresTable(const QString& name, const QStringList& headings,
                           const QStringList& meanings)
    : QTableWidget(0, static_cast<int>(headings.size()))
{
    styleTable(*this);
    setAccessibleName(name);
    setEditTriggers(NoEditTriggers);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalHeaderLabels(headings);
    for (int column = 0; column < columnCount(); ++column) {
        horizontalHeaderItem(column)->setTextAlignment(figureAlignment(column));
        horizontalHeaderItem(column)->setToolTip(toolTipText(meanings.value(column)));
    }
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
}

void FiguresTable::setRows(const QList<QStringList>& rows)
{
    setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            auto* item = new QTableWidgetItem(rows[row][column]);
            item->setTextAlignment(figureAlignment(column));
            item->setToolTip(column == 0 ? toolTipText(item->text()) : "");
            setItem(row, column, item);
        }
    }
    updateGeometry();
}

QSize FiguresTable::sizeHint() const
{
    return {minimumSizeHint().width(),
            horizontalHeader()->sizeHint().height()
                + std::min(rowCount(), 8) * verticalHeader()->defaultSectionSize() + 2};
}

QSize FiguresTable::minimumSizeHint() const
{
    return {240, 0};
}

} // namespace nms
