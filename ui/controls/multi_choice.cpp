#include "ui/controls/multi_choice.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QStandardItemModel>
#include <QStylePainter>
#include <QStyledItemDelegate>

namespace nms {

MultiChoice::MultiChoice(const QString& name)
{
    setAccessibleName(name);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMaxVisibleItems(20);
    setItemDelegate(new QStyledItemDelegate(this));
    view()->installEventFilter(this);
    view()->viewport()->installEventFilter(this);
}

void MultiChoice::setItems(const QList<Item>& items)
{
    if (items == m_items)
        return;
    m_items = items;
    auto& list = *static_cast<QStandardItemModel*>(model());
    list.setRowCount(static_cast<int>(items.size()));
    for (int row = 0; row < items.size(); ++row) {
        auto* item = new QStandardItem(items[row].label);
        item->setCheckState(items[row].isTicked ? Qt::Checked : Qt::Unchecked);
        item->setEnabled(!items[row].isLocked);
        item->setSizeHint(
            {fontMetrics().horizontalAdvance(item->text()) + 3 * fontMetrics().height(),
             fontMetrics().height() + 6});
        list.setItem(row, item);
    }
    view()->setMinimumWidth(view()->sizeHintForColumn(0));
    setAccessibleDescription(summary());
    update();
}

QString MultiChoice::summary() const
{
    QStringList ticked;
    for (const Item& item : m_items) {
        if (item.isTicked)
            ticked << item.shortLabel;
    }
    return ticked.isEmpty() ? "none" : ticked.join(", ");
}

bool MultiChoice::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick)
        m_isPressedInList = true;
    if (event->type() == QEvent::MouseButtonRelease) {
        // The release of the click that opened the list ticks nothing.
        if (std::exchange(m_isPressedInList, false))
            toggle(view()->indexAt(static_cast<QMouseEvent*>(event)->position().toPoint()));
        return true;
    }
    if (event->type() == QEvent::KeyPress
        && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space) {
        toggle(view()->currentIndex());
        return true;
    }
    return false;
}

void MultiChoice::paintEvent(QPaintEvent* /*event*/)
{
    QStylePainter painter(this);
    QStyleOptionComboBox option;
    initStyleOption(&option);
    const QRect field =
        style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
    option.currentText = fontMetrics().elidedText(summary(), Qt::ElideRight, field.width() - 4);
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
}

void MultiChoice::toggle(const QModelIndex& index)
{
    if (!index.isValid())
        return;
    const Item item = m_items[index.row()];
    if (!item.isLocked)
        emit itemToggled(item.name, !item.isTicked);
}

} // namespace nms
