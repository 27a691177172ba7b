#include "ui/benchmark/figures_table.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"

#include <QHeaderView>
#include <QScrollBar>

namespace nms {

FiguresTable::FiguresTable(const QString& name, const QStringList& headings,
                           const QStringList& meanings)
    : QTableWidget(0, static_cast<int>(headings.size()))
{
    styleTable(*this);
    setAccessibleName(name);
    setEditTriggers(NoEditTriggers);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setHorizontalHeaderLabels(headings);
    for (int column = 0; column < columnCount(); ++column) {
        horizontalHeaderItem(column)->setData(Qt::TextAlignmentRole, cellAlignment(column > 0));
        horizontalHeaderItem(column)->setToolTip(toolTipText(meanings.value(column)));
    }
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    setTextElideMode(Qt::ElideMiddle);
}

void FiguresTable::setRows(const QList<QStringList>& rows)
{
    setRowCount(static_cast<int>(rows.size()));
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            auto* item = new QTableWidgetItem(rows[row][column]);
            item->setData(Qt::TextAlignmentRole, cellAlignment(column > 0));
            item->setToolTip(column == 0 ? toolTipText(item->text()) : "");
            setItem(row, column, item);
        }
    }
    fitColumns();
}

void FiguresTable::resizeEvent(QResizeEvent* event)
{
    QTableWidget::resizeEvent(event);
    fitColumns();
}

// Spare room is shared out evenly. A lack of it is taken from the names, up to a point.
void FiguresTable::fitColumns()
{
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    resizeColumnsToContents();
    const int leastName =
        std::min(columnWidth(0), fontMetrics().horizontalAdvance("Algorithm 2") + 12);
    const int share =
        std::max(0, viewport()->width() - horizontalHeader()->length()) / columnCount();
    for (int column = 1; column < columnCount(); ++column)
        setColumnWidth(column, columnWidth(column) + share);
    setColumnWidth(0, std::max(leastName, columnWidth(0) + viewport()->width()
                                              - horizontalHeader()->length()));
    updateGeometry();
}

QSize FiguresTable::sizeHint() const
{
    const bool isCut = horizontalHeader()->length() > viewport()->width();
    return {minimumSizeHint().width(),
            (isCut ? horizontalScrollBar()->sizeHint().height() : 0)
                + horizontalHeader()->sizeHint().height()
                + std::min(rowCount(), 8) * verticalHeader()->defaultSectionSize() + 2};
}

QSize FiguresTable::minimumSizeHint() const
{
    return {240, 0};
}

} // namespace nms
