#include "ui/inspector/branch_list.h"

#include "ui/inspector/branches.h"
#include "ui/theme/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace nms {

BranchList::BranchList()
{
    setAccessibleName("The algorithm's branches");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void BranchList::light(const StepRecord* step)
{
    m_lit.clear();
    QStringList texts;
    for (int row = 0; step && row < std::ssize(branches()); ++row) {
        if (branches()[row].isTakenAt(*step)) {
            m_lit << row + 1;
            texts << branches()[row].text;
        }
    }
    setAccessibleDescription(texts.join(". "));
    update();
}

QSize BranchList::sizeHint() const
{
    return {300, static_cast<int>(branches().size()) * rowHeight()};
}

bool BranchList::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int row = help->y() / rowHeight();
    if (row >= 0 && row < std::ssize(branches()))
        QToolTip::showText(help->globalPos(), branches()[row].source, this);
    return true;
}

void BranchList::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const int indent = fontMetrics().height();
    QRect place(0, 0, width(), rowHeight() - 1);
    int number = 0;
    for (const Branch& branch : branches()) {
        const bool isLit = m_lit.contains(++number);
        if (isLit) {
            painter.fillRect(place, theme().tint(theme().reference, 0.16));
            painter.fillRect(QRect(place.topLeft(), QSize(3, place.height())), theme().reference);
        }
        painter.setPen(isLit ? theme().ink : theme().muted);
        painter.drawText(place.adjusted(8, 0, 0, 0), Qt::AlignVCenter, QString::number(number));
        const QRect text = place.adjusted(8 + (branch.isIndented ? 2 : 1) * indent, 0, 0, 0);
        painter.drawText(text, Qt::AlignVCenter,
                         fontMetrics().elidedText(branch.text, Qt::ElideRight, text.width()));
        place.translate(0, rowHeight());
    }
}

int BranchList::rowHeight() const
{
    return fontMetrics().height() * 6 / 5;
}

} // namespace nms
