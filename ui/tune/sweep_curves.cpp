#include "ui/tune/sweep_curves.h"

#include "solver/studies/spacing.h"
#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/theme/theme.h"
#include "ui/tune/axis_labels.h"
#include "ui/tune/curve_extent.h"

namespace nms {
namespace {

constexpr double panelGap = 0.14; ///< as a share of the room for each panel

} // namespace

SweepCurves::SweepCurves(const QString& title, Sweeps& sweeps, int first, int count)
    : SweepPlot(title, sweeps, first, count)
{
    for (QCPAxis* axis : {xAxis, yAxis})
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    xAxis->grid()->setVisible(false);
    new Sketch(*this, "legend", [this](QCPPainter& painter) {
        for (int panel = 0; panel < panelCount(); ++panel) {
            drawPanel(painter, panel);
            if (panelCount() > 1)
                drawCaptions(painter, panel);
        }
    });
}

void SweepCurves::refresh()
{
    const bool isChosenSweep = firstSweep() == 0;
    // The chosen sweep says why there is no picture; once is enough.
    const QString placeholder = isChosenSweep ? sweeps().placeholder() : "No runs yet.";
    setPlaceholder(hasPicture() ? "" : placeholder);
    heading().setLegend({});
    if (!hasPicture())
        return;
    if (isChosenSweep) {
        heading().setTitle(measureLabel(sweeps().measure()) + " from "
                           + startsText(shown(1).front().sweep.starts()));
    }
    layOutValues();
    layOutMeasure();
}

void SweepCurves::layOutValues()
{
    const bool isStrip = panelCount() > 1;
    const QFontMetrics metrics(smallFont());
    xAxis->setRange(0, panelCount() - panelGap);
    xAxis->setLabel(isStrip ? " " : optionTitle(*axisOf(0).option)); // room for the captions
    axisRect()->setMinimumMargins({0, isStrip ? metrics.height() + 4 : 6, 2, 0});

    const double length = (viewport().width() - 70 * unit()) / xAxis->range().size();
    auto& ticker = *xAxis->ticker().staticCast<QCPAxisTickerText>();
    ticker.clear();
    for (int panel = 0; panel < panelCount(); ++panel) {
        const auto labels = axisLabels(axisOf(panel), length * (isStrip ? 0.8 : 1 - panelGap),
                                       Qt::Horizontal, metrics);
        for (const auto [index, label] : labels.asKeyValueRange()) {
            // A label stays on its own side of the gap between two panels.
            const double fromMiddle = coordinateOf(panel, index) - panel - (1 - panelGap) / 2;
            const double room = (0.5 - std::abs(fromMiddle)) * length;
            if (!isStrip || metrics.horizontalAdvance(label) / 2.0 < room)
                ticker.addTick(coordinateOf(panel, index), label);
        }
    }
}

void SweepCurves::layOutMeasure()
{
    const Measure measure = sweeps().measure();
    const CurveExtent extent = extentOf(shown(1), measure);
    const bool isShare = measure == Measure::Solved;
    const bool isStrip = panelCount() > 1;
    const double most = isShare ? 1 : std::max(1.0, extent.most);
    const bool hasBand = extent.hasFailure && !isShare;
    const double band = most * (isStrip ? 0.3 : 0.08);
    m_failureLevel = isShare ? 0 : most + band;
    yAxis->setRange(0, hasBand ? most + 1.4 * band : 1.08 * most);
    yAxis->setLabel(measure == Measure::Merits && isStrip ? "Merits" : measureLabel(measure));

    auto& ticker = *yAxis->ticker().staticCast<QCPAxisTickerText>();
    ticker.clear();
    const double step = roundStepFrom(std::max(isShare ? 0.0 : 1.0, most / (isStrip ? 3.9 : 7)));
    for (int tick = 0; tick * step <= most; ++tick)
        ticker.addTick(tick * step, measureText(measure, tick * step));

    std::vector<LegendEntry> entries;
    if (extent.hasPartial && !isShare)
        entries.push_back({"some not solved", Mark::Ring, theme().failure});
    if (extent.hasFailure)
        entries.push_back({"not solved", Mark::Cross, theme().failure});
    entries.push_back({"current", {}, {}, linePen(theme().ink, 1.2)});
    heading().setLegend(entries);
}

double SweepCurves::coordinateOf(int panel, double index) const
{
    return panel + (1 - panelGap) * (index + 0.5) / axisOf(panel).size();
}

QRectF SweepCurves::areaOf(int panel) const
{
    QRectF area = axisRect()->rect();
    area.setLeft(xAxis->coordToPixel(panel));
    area.setRight(xAxis->coordToPixel(panel + 1 - panelGap));
    return area;
}

void SweepCurves::drawPanel(QCPPainter& painter, int panel) const
{
    const auto& [sweep, cells] = shown(1)[panel];
    const SweepAxis& axis = axisOf(panel);
    const Measure measure = sweeps().measure();
    const QRectF area = areaOf(panel);
    if (panel > 0) { // breaks the grid's lines between panels
        painter.fillRect(QRectF(areaOf(panel - 1).topRight(), area.bottomLeft() + QPointF(0, 2)),
                         theme().canvas);
    }
    if (const auto index = axis.positionOf(axis.option->get(sweeps().currentOptions()))) {
        const double x = xAxis->coordToPixel(coordinateOf(panel, *index));
        painter.setPen(linePen(theme().ink, 1.2));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    }

    const auto hasValue = [&](int cell) {
        return shown(1)[panel].cells[cell] && shown(1)[panel].cells[cell]->tally.value(measure);
    };
    const auto point = [&](int cell) { return positionOf({firstSweep() + panel, cell}); };
    const QColor colour = sweep.hasEffect(0) ? theme().accent : theme().muted;
    painter.setPen(linePen(colour));
    for (int cell = 1; cell < axis.size() && axis.option->kind != OptionKind::Choice; ++cell) {
        if (hasValue(cell - 1) && hasValue(cell))
            painter.drawLine(QLineF(point(cell - 1), point(cell)));
    }

    const double size = std::clamp(0.7 * area.width() / axis.size(), 4 * unit(), 9 * unit());
    for (int cell = 0; cell < axis.size(); ++cell) {
        if (!cells[cell] || cells[cell]->tally.runs() == 0)
            continue;
        const double share = cells[cell]->tally.solvedShare();
        if (share == 0)
            drawMark(painter, {Mark::Cross, theme().failure, size + 1}, point(cell));
        else if (share < 1 && measure != Measure::Solved)
            drawMark(painter, {Mark::Ring, theme().failure, size + 1}, point(cell));
        else
            drawMark(painter, {Mark::Disc, colour, size}, point(cell));
    }
}

void SweepCurves::drawCaptions(QPainter& painter, int panel) const
{
    const OptionSpec& option = *axisOf(panel).option;
    const QFontMetrics metrics(smallFont());
    const QRectF area = areaOf(panel);
    const QRectF above(area.left(), area.top() - metrics.height() - 4, area.width(),
                       metrics.height());
    QFont bold = smallFont();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(theme().ink);
    painter.drawText(above.adjusted(4, 0, 0, 0), Qt::AlignVCenter, toQt(option.symbol));

    painter.setFont(smallFont());
    const int room = qFloor(area.width()) - metrics.horizontalAdvance(toQt(option.symbol)) - 8;
    QString influence = influenceText(shown(1)[panel], sweeps().measure());
    if (metrics.horizontalAdvance(influence) > room)
        influence.replace("% to ", "–").replace(" to ", "–");
    painter.drawText(above, Qt::AlignVCenter | Qt::AlignRight,
                     metrics.elidedText(influence, Qt::ElideRight, room));
    painter.setPen(theme().muted);
    const double spare = area.width() * panelGap / 2;
    QRectF below = above.adjusted(-spare, 0, spare, 0);
    below.moveBottom(axisRect()->outerRect().bottom());
    QFont fitted = smallFont();
    const double width = metrics.horizontalAdvance(toQt(option.meaning)) + 8;
    fitted.setPointSizeF(std::clamp(below.width() / width, 0.76, 1.0) * fitted.pointSizeF());
    painter.setFont(fitted);
    painter.drawText(
        below, Qt::AlignCenter,
        QFontMetricsF(fitted).elidedText(toQt(option.meaning), Qt::ElideRight, below.width()));
}

QPointF SweepCurves::positionOf(SweepSpot spot) const
{
    const int panel = spot.sweep - firstSweep();
    const std::optional<SweepCell>& cell = shown(1)[panel].cells[spot.cell];
    const double level = cell && cell->tally.runs() > 0
                             ? cell->tally.value(sweeps().measure()).value_or(m_failureLevel)
                             : 0;
    return {xAxis->coordToPixel(coordinateOf(panel, spot.cell)), yAxis->coordToPixel(level)};
}

std::optional<SweepSpot> SweepCurves::spotAt(const QPointF& position) const
{
    for (int panel = 0; panel < panelCount(); ++panel) {
        if (const QRectF area = areaOf(panel).adjusted(0, -4, 0, 4); area.contains(position)) {
            const double share = (position.x() - area.left()) / area.width();
            return moved({firstSweep() + panel, 0}, static_cast<int>(share * axisOf(panel).size()),
                         0);
        }
    }
    return std::nullopt;
}

SweepSpot SweepCurves::moved(SweepSpot spot, int right, int up) const
{
    const int panel = std::clamp(spot.sweep - firstSweep() - up, 0, panelCount() - 1);
    return {firstSweep() + panel, std::clamp(spot.cell + right, 0, axisOf(panel).size() - 1)};
}

void SweepCurves::drawCursor(QPainter& painter, SweepSpot spot) const
{
    painter.setBrush(Qt::NoBrush);
    painter.setPen(linePen(theme().ink, 1.5));
    painter.drawEllipse(positionOf(spot), 7 * unit(), 7 * unit());
}

} // namespace nms
