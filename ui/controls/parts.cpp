#include "ui/controls/parts.h"

#include "ui/controls/fitted_numbers.h"
#include "ui/controls/labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTableView>
#include <QToolButton>

namespace nms {
namespace {

void collectTabStops(QWidget& widget, QWidgetList& stops);

void collectTabStops(const QLayout& layout, QWidgetList& stops)
{
    for (int i = 0; i < layout.count(); ++i) {
        if (QWidget* widget = layout.itemAt(i)->widget())
            collectTabStops(*widget, stops);
        else if (const QLayout* inner = layout.itemAt(i)->layout())
            collectTabStops(*inner, stops);
    }
}

void collectTabStops(QWidget& widget, QWidgetList& stops)
{
    if ((widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.focusProxy())
        stops << &widget;
    if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int i = 0; i < splitter->count(); ++i)
            collectTabStops(*splitter->widget(i), stops);
    } else if (const auto* area = qobject_cast<QScrollArea*>(&widget); area && area->widget()) {
        collectTabStops(*area->widget(), stops);
    } else if (widget.layout()) {
        collectTabStops(*widget.layout(), stops);
    }
}

} // namespace

QWidget* divider(Qt::Orientation orientation)
{
    auto* line = new QWidget;
    line->setBackgroundRole(QPalette::Mid);
    line->setAutoFillBackground(true);
    if (orientation == Qt::Horizontal)
        line->setFixedHeight(1);
    else
        line->setFixedWidth(1);
    return line;
}

QToolButton* iconButton(Glyph glyph, const QString& name)
{
    auto* button = new QToolButton;
    button->setIcon(icon(glyph));
    button->setAutoRaise(true);
    button->setToolTip(name);
    button->setAccessibleName(name);
    return button;
}

QPushButton* linkButton(const QString& text)
{
    auto* button = new QPushButton(text);
    button->setFlat(true);
    button->setCursor(Qt::PointingHandCursor);
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return button;
}

void useCanvas(QWidget& widget)
{
    widget.setBackgroundRole(QPalette::Base);
    widget.setAutoFillBackground(true);
}

void styleTable(QTableView& table)
{
    table.setFrameShape(QFrame::NoFrame);
    table.setItemDelegate(new FittedNumbers(&table));
    QFont unkerned; // kerning does nothing for numbers, and takes half of the time to draw them
    unkerned.setStyleStrategy(QFont::PreferNoShaping);
    table.setFont(unkerned);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setSelectionMode(QAbstractItemView::SingleSelection);
    table.setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table.verticalHeader()->hide();
    table.verticalHeader()->setMinimumSectionSize(1);
    table.verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table.horizontalHeader()->setHighlightSections(false);
}

QVariant cellAlignment(bool isNumeric)
{
    return ((isNumeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
}

QLayout* headingRow(const QString& title, QWidget* control)
{
    auto* row = new QHBoxLayout;
    row->addWidget(headingLabel(title), 1);
    row->addWidget(control);
    return row;
}

QComboBox* narrowComboBox(const QString& accessibleName)
{
    auto* box = new QComboBox;
    box->setAccessibleName(accessibleName);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    box->setMaxVisibleItems(16);
    return box;
}

void chainTabOrder(QWidget& root)
{
    QWidgetList stops;
    collectTabStops(root, stops);
    for (qsizetype i = 1; i < stops.size(); ++i)
        QWidget::setTabOrder(stops[i - 1], stops[i]);
}

} // namespace nms
