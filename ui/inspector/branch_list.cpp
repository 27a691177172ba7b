#include "ui/inspector/branch_list.h"

#include "ui/theme/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <numeric>

namespace nms {

BranchList::BranchList()
{
    setAccessibleName("The algorithm's branches");
}

void BranchList::light(std::span<const Branch> branches, const StepRecord* step)
{
    const bool isSameList = std::exchange(m_branches, branches).data() == branches.data();
    const QList<int> litBefore = std::exchange(m_lit, {});
    QStringList texts;
    for (int row = 0; step != nullptr && row < std::ssize(m_branches); ++row) {
        if (m_branches[row].isTakenAt(*step)) {
            m_lit << row + 1;
            texts << m_branches[row].text;
        }
    }
    setAccessibleDescription(texts.join(". "));
    if (!isSameList || !std::ranges::equal(m_lit, litBefore))
        update();
}

void BranchList::fitInto(int height)
{
    const QList<int> shownBefore = m_shown;
    m_shown.resize(std::ssize(m_branches));
    std::iota(m_shown.begin(), m_shown.end(), 1);
    for (int number = m_shown.last(); number > 0 && m_shown.size() * rowHeight() > height;
         --number) {
        if (!m_lit.contains(number))
            m_shown.removeOne(number);
    }
    setFixedHeight(static_cast<int>(m_shown.size()) * rowHeight());
    if (!std::ranges::equal(m_shown, shownBefore))
        update();
}

bool BranchList::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int row = help->y() / rowHeight();
    if (row >= 0 && row < m_shown.size())
        QToolTip::showText(help->globalPos(), m_branches[m_shown[row] - 1].source, this);
    return true;
}

void BranchList::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const int indent = fontMetrics().height();
    QRect place(0, 0, width(), rowHeight() - 1);
    for (const int number : m_shown) {
        const Branch& branch = m_branches[number - 1];
        const bool isLit = m_lit.contains(number);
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
