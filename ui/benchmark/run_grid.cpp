#include "ui/benchmark/run_grid.h"

#include "ui/controls/parts.h"
#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"
#include "ui/theme/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QVBoxLayout>

namespace nms {
namespace {

/// Keeps a cell's own colours, which carry its verdict, and outlines the one that would open.
class RunCellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        constexpr QStyle::State pointed = QStyle::State_MouseOver | QStyle::State_HasFocus;
        QStyleOptionViewItem plain = option;
        plain.state &= ~(pointed | QStyle::State_Selected);
        plain.rect.adjust(0, 0, -1, -1);
        QStyledItemDelegate::paint(painter, plain, index);

        const bool opens = index.flags().testFlag(Qt::ItemIsSelectable);
        if (option.state.testAnyFlags(opens ? pointed : QStyle::State_HasFocus)) {
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(QPen(opens ? theme().accent : theme().line, 1.5));
            painter->drawRoundedRect(QRectF(plain.rect).adjusted(1, 1, -1, -1), 3, 3);
            painter->restore();
        }
    }
};

} // namespace

RunGrid::RunGrid(const QString& name, QAbstractItemModel* runs)
{
    runs->setParent(this);
    QTableView::setModel(runs);
    styleTable(*this);
    setAccessibleName(name);
    setAccessibleDescription("Enter opens a run in Explore.");
    setSelectionBehavior(SelectItems);
    setVerticalScrollMode(ScrollPerPixel);
    setItemDelegate(new RunCellDelegate(this));
    setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_Hover);
    horizontalHeader()->setSectionsClickable(false);
    setCornerButtonEnabled(false);
    connect(this, &QTableView::clicked, this, &RunGrid::choose);
}

void RunGrid::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)
        choose(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

void RunGrid::mouseMoveEvent(QMouseEvent* event)
{
    QTableView::mouseMoveEvent(event);
    const bool opens = indexAt(event->position().toPoint()).flags().testFlag(Qt::ItemIsSelectable);
    viewport()->setCursor(opens ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void RunGrid::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    emit resized();
}

void RunGrid::changeEvent(QEvent* event)
{
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
        emit resized();
    }
}

void RunGrid::choose(const QModelIndex& index)
{
    if (index.flags().testFlag(Qt::ItemIsSelectable))
        emit runChosen(index);
}

QLayout* inset(QTableView* table)
{
    auto* layout = new QVBoxLayout;
    layout->setContentsMargins(9, 0, 9, 4);
    layout->addWidget(table);
    return layout;
}

QVariant shortfallLook(const Outcome& outcome, int role)
{
    if (outcome.isTrueSolution())
        return {};
    const QColor colour = outcome.caveat ? theme().reference : theme().failure;
    if (role == Qt::BackgroundRole)
        return theme().tint(colour, outcome.caveat && !theme().isDark ? 0.17 : 0.11);
    if (role == Qt::ForegroundRole)
        return blend(colour, theme().ink, outcome.caveat && !theme().isDark ? 0.5 : 0.2);
    return {};
}

QString outcomeSummary(const Outcome& outcome)
{
    const QString shortfall = shortfallText({outcome.status, outcome.caveat});
    QString verdict = "Solved";
    if (outcome.caveat)
        verdict = "Met the tolerance, but is no true solution (" + shortfall + ")";
    else if (!outcome.isTrueSolution())
        verdict = "Not solved (" + shortfall + ")";
    return verdict + ". " + displayCount(outcome.counts.jacobians, "Jacobian") + ", "
           + displayCount(outcome.counts.merits, "merit evaluation") + ", residual "
           + displayText(outcome.residual, 2) + '.';
}

} // namespace nms
