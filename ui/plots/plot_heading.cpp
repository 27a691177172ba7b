#include "ui/plots/plot_heading.h"

#include "ui/plots/plot.h"
#include "ui/theme/theme.h"

namespace nms {

PlotHeading::PlotHeading(Plot& plot, QString title)
    : QCPLayoutElement(&plot), m_plot(plot), m_title(std::move(title))
{
    setAutoMargins(QCP::msNone);
}

void PlotHeading::setLegend(std::vector<LegendEntry> entries, bool hasOwnLine)
{
    m_entries = std::move(entries);
    m_hasOwnLine = hasOwnLine;
}

QSize PlotHeading::minimumOuterSizeHint() const
{
    if (m_entries.empty())
        return {0, ((m_title.isEmpty() ? 0 : 1) + (m_hasOwnLine ? 1 : 0)) * lineHeight()};
    return {0, arrange().back().bottom() + 1};
}

QSize PlotHeading::maximumOuterSizeHint() const
{
    return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()};
}

std::vector<QRect> PlotHeading::arrange() const
{
    const QFontMetrics metrics(m_plot.smallFont());
    const int gap = metrics.height() - 2;
    const int width = availableWidth();
    std::vector<QRect> places;
    int total = -gap;
    for (const LegendEntry& entry : m_entries) {
        const int entryWidth = sampleWidth(entry) + metrics.horizontalAdvance(entry.text) + 5;
        places.emplace_back(0, 0, std::min(entryWidth, width), lineHeight());
        total += places.back().width() + gap;
    }

    const int titleWidth =
        showsWidget() ? m_widget.width() : QFontMetrics(titleFont()).horizontalAdvance(m_title);
    QPoint next(0, 0);
    if (!m_title.isEmpty())
        next = !m_hasOwnLine && titleWidth + gap + total <= width ? QPoint(width - total, 0)
                                                                  : QPoint(0, lineHeight());
    for (QRect& place : places) {
        if (next.x() > 0 && next.x() + place.width() > width)
            next = {0, next.y() + lineHeight()};
        place.moveTo(next);
        next.rx() += place.width() + gap;
    }
    return places;
}

void PlotHeading::draw(QCPPainter* painter)
{
    painter->setAntialiasing(true);
    painter->setFont(titleFont());
    painter->setPen(theme().ink);
    if (!showsWidget())
        painter->drawText(
            QRect(rect().topLeft(), QSize(availableWidth(), lineHeight())), Qt::AlignVCenter,
            QFontMetrics(titleFont()).elidedText(m_title, Qt::ElideRight, availableWidth()));

    painter->setFont(m_plot.smallFont());
    const std::vector<QRect> places = arrange();
    for (std::size_t i = 0; i < places.size(); ++i)
        drawEntry(*painter, m_entries[i], places[i].translated(rect().topLeft()));
}

void PlotHeading::drawEntry(QCPPainter& painter, const LegendEntry& entry, const QRect& place) const
{
    const QRectF sample(place.topLeft(), QSizeF(sampleWidth(entry), place.height() - 1));
    if (entry.line) {
        painter.setPen(*entry.line);
        painter.drawLine(QLineF(sample.left() + 1, sample.center().y(), sample.right() - 1,
                                sample.center().y()));
    }
    if (entry.mark)
        drawMark(painter, {*entry.mark, entry.colour, 9 * m_plot.unit()}, sample.center());

    const QRect text = place.adjusted(sampleWidth(entry) + 4, 0, 1, 0);
    painter.setPen(theme().ink);
    const bool isCut = place.width() == availableWidth();
    painter.drawText(
        text, Qt::AlignVCenter | Qt::TextDontClip,
        isCut ? painter.fontMetrics().elidedText(entry.text, Qt::ElideRight, text.width())
              : entry.text);
}

bool PlotHeading::showsWidget() const
{
    return m_widget.isValid() && !m_plot.isFigure();
}

QFont PlotHeading::titleFont() const
{
    QFont bold = m_plot.font();
    bold.setStyleStrategy(m_plot.smallFont().styleStrategy());
    bold.setBold(true);
    return bold;
}

// The height depends on the width, and is asked for before the layout has given out widths.
int PlotHeading::availableWidth() const
{
    return m_plot.viewport().marginsRemoved(m_plot.plotLayout()->margins()).width();
}

int PlotHeading::lineHeight() const
{
    return m_plot.fontMetrics().height() + 6;
}

int PlotHeading::sampleWidth(const LegendEntry& entry) const
{
    if (!entry.line && !entry.mark)
        return 0;
    return qRound((entry.line ? 22 : 12) * m_plot.unit());
}

} // namespace nms
