#include "ui/tune/gain_plot.h"

#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/theme/theme.h"
#include "ui/tune/search.h"

namespace nms {
namespace {

QColor beforeColour()
{
    return blend(theme().line, theme().muted, 0.35);
}

} // namespace

GainPlot::GainPlot(const Search& search) : Plot("Before and after"), m_search(search)
{
    xAxis->setVisible(false);
    yAxis->setVisible(false);
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMargins({});
    new Sketch(*this, "main", [this](QPainter& painter) {
        if (m_search.result())
            drawBars(painter, *m_search.result());
    });
    connect(&search, &Search::changed, this, &Plot::invalidate);
}

QSize GainPlot::sizeHint() const
{
    return {240, 15 * fontMetrics().height() / 2 + 16};
}

void GainPlot::refresh()
{
    setPlaceholder(m_search.result() ? "" : "No search has been run.");
    heading().setLegend(
        {{"before", Mark::Square, beforeColour()}, {"after", Mark::Square, theme().accent}});
}

void GainPlot::drawBars(QPainter& painter, const Tuning& tuning) const
{
    const Measure cost = tuning.search.cost;
    const QFontMetricsF metrics(smallFont());
    const QRectF area = axisRect()->rect();
    const double labelWidth = metrics.horizontalAdvance("1,000 starts") + 6;
    const double width = (area.width() - labelWidth) / 2;
    const double height = (area.height() - metrics.height()) / 2;

    painter.setFont(smallFont());
    painter.setPen(theme().muted);
    const QRectF heading(area.left() + labelWidth, area.top(), width, metrics.height());
    painter.drawText(heading, "Solved");
    painter.drawText(heading.translated(width, 0), measureLabel(cost));

    double dearest = 1;
    for (const Comparison* set : {&tuning.tunedOn, &tuning.unseen})
        dearest = std::max(
            {dearest, set->before.cost(cost).value_or(0), set->after.cost(cost).value_or(0)});

    QRectF row(area.left(), heading.bottom() + 0.08 * height, labelWidth, 0.84 * height);
    for (const Comparison* set : {&tuning.tunedOn, &tuning.unseen}) {
        painter.setPen(theme().ink);
        painter.drawText(row.adjusted(0, 0, 0, -row.height() / 2), Qt::AlignVCenter,
                         set == &tuning.unseen ? "Unseen" : "Tuned on");
        painter.setPen(theme().muted);
        painter.drawText(row.adjusted(0, row.height() / 2, 0, 0), Qt::AlignVCenter,
                         displayCount(set->starts, "start"));

        const auto solvedBar = [&](const Comparison::Side& side) {
            return Bar{static_cast<double>(side.solved) / set->starts,
                       QString::number(side.solved)};
        };
        const auto costBar = [&](const Comparison::Side& side) {
            const std::optional<double> value = side.cost(cost);
            return value ? Bar{*value / dearest, measureText(cost, *value)} : Bar{0, "–"};
        };
        const QRectF room(row.topRight(), QSizeF(width, row.height()));
        drawPair(painter, room, solvedBar(set->before), solvedBar(set->after));
        drawPair(painter, room.translated(width, 0), costBar(set->before), costBar(set->after));
        row.translate(0, height);
    }
}

void GainPlot::drawPair(QPainter& painter, const QRectF& room, const Bar& before,
                        const Bar& after) const
{
    const double longest = room.width() - QFontMetricsF(smallFont()).horizontalAdvance("0000") - 10;
    QRectF line = room.adjusted(0, 0, 0, -room.height() / 2);
    for (const Bar* bar : {&before, &after}) {
        const double length = std::max(1.0, bar->share * longest);
        const double inset = 0.15 * line.height();
        painter.fillRect(line.adjusted(0, inset, length - line.width(), -inset),
                         bar == &after ? theme().accent : beforeColour());
        painter.setPen(bar == &after ? theme().ink : theme().muted);
        painter.drawText(line.adjusted(length + 4, 0, 0, 0), Qt::AlignVCenter, bar->text);
        line.translate(0, line.height());
    }
}

} // namespace nms
