#include "ui/tune/heat_map.h"

#include "ui/experiment/study_text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/theme/theme.h"
#include "ui/tune/axis_labels.h"
#include "ui/tune/tune_entries.h"

namespace nms {
namespace {

QColor inkOn(const QColor& ground)
{
    const auto contrast = [&](const QColor& ink) {
        return std::abs(qGray(ink.rgb()) - qGray(ground.rgb()));
    };
    return contrast(theme().ink) > contrast(theme().canvas) ? theme().ink : theme().canvas;
}

} // namespace

HeatMap::HeatMap(Sweeps& sweeps) : SweepPlot("Sweep of two options", sweeps, 0, 1)
{
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
        axis->grid()->setVisible(false);
    }
    new Sketch(*this, "main", [this](QCPPainter& painter) {
        if (hasPicture()) {
            drawCells(painter);
            drawCurrent(painter);
        }
    });
}

void HeatMap::refresh()
{
    const Measure measure = sweeps().measure();
    setPlaceholder(hasPicture() ? "" : sweeps().placeholder());
    if (!hasPicture()) {
        heading().setTitle(measureLabel(measure));
        heading().setLegend({});
        return;
    }

    const Sweep& sweep = result().sweep;
    heading().setTitle(measureLabel(measure) + " from " + startsText(sweep.starts()));
    layOut(*xAxis, sweep.axes()[0], viewport().width() - 90 * unit());
    layOut(*yAxis, sweep.axes()[1], viewport().height() - 80 * unit());

    m_scale = HeatScale(result(), measure);
    std::vector<LegendEntry> entries = m_scale.legend();
    entries.push_back({"current", Mark::Ring, theme().ink});
    heading().setLegend(entries);
}

void HeatMap::layOut(QCPAxis& axis, const SweepAxis& values, double length) const
{
    axis.setRange(-0.5, values.size() - 0.5);
    axis.setLabel(optionTitle(*values.option));
    axis.setBasePen(Qt::NoPen);
    auto& ticker = *axis.ticker().staticCast<QCPAxisTickerText>();
    ticker.clear();
    const auto labels = axisLabels(values, length, axis.orientation(), QFontMetrics(smallFont()));
    for (const auto [index, label] : labels.asKeyValueRange())
        ticker.addTick(index, label);
}

// On whole pixels, so that the gaps between cells are even.
QRectF HeatMap::boxAt(double column, double row) const
{
    const auto corner = [&](double x, double y) {
        return QPointF(std::round(xAxis->coordToPixel(x)), std::round(yAxis->coordToPixel(y)));
    };
    return {corner(column - 0.5, row + 0.5), corner(column + 0.5, row - 0.5)};
}

QRectF HeatMap::boxOf(int cell) const
{
    return boxAt(result().sweep.indexOn(0, cell), result().sweep.indexOn(1, cell));
}

std::optional<QFont> HeatMap::numberFont() const
{
    constexpr double smallest = 0.78;
    const Measure measure = sweeps().measure();
    const QFontMetricsF metrics(smallFont());
    const QSizeF room = boxOf(0).size();
    double scale = std::min(1.0, room.height() / metrics.height());
    for (const std::optional<SweepCell>& cell : result().cells) {
        if (scale >= smallest && cell && cell->tally.solved() > 0) {
            const QString text = measureText(measure, *cell->tally.value(measure));
            scale = std::min(scale, (room.width() - 6) / metrics.horizontalAdvance(text));
        }
    }
    if (scale < smallest)
        return std::nullopt;
    QFont font = smallFont();
    font.setPointSizeF(scale * font.pointSizeF());
    return font;
}

void HeatMap::drawCells(QCPPainter& painter) const
{
    const SweepCells& cells = result().cells;
    const std::optional<QFont> font = numberFont();
    const double gap = std::min(boxOf(0).width(), boxOf(0).height()) >= 8 ? 1 : 0;
    for (int index = 0; index < std::ssize(cells); ++index) {
        const QRectF box = boxOf(index).adjusted(0, 0, -gap, -gap);
        if (!cells[index])
            painter.fillRect(box, guessAt(index));
        else if (cells[index]->tally.solved() == 0)
            drawUnsolved(painter, box, *cells[index]);
        else
            drawSolved(painter, box, cells[index]->tally, font);
    }
}

// A cell that has not run yet shows its coarse neighbour, faded and with no number.
QColor HeatMap::guessAt(int cell) const
{
    const auto& [sweep, cells] = result();
    for (int spacing = 2; spacing < 2 * mostSweptValues; spacing *= 2) {
        if (const std::optional<SweepCell>& known = cells[sweep.coarseCell(cell, spacing)]) {
            const QColor colour = known->tally.solved() > 0 ? m_scale.colourOf(known->tally)
                                                            : theme().tint(theme().failure, 0.3);
            return blend(colour, theme().panel, 0.4);
        }
    }
    return theme().panel;
}

void HeatMap::drawUnsolved(QCPPainter& painter, const QRectF& box, const SweepCell& cell) const
{
    const double side = std::min({box.width(), box.height(), 16 * unit()});
    if (!cell.refusal.empty()) {
        painter.fillRect(box, QBrush(theme().line, Qt::BDiagPattern));
    } else if (side < 10) {
        painter.fillRect(box, theme().tint(theme().failure, 0.65));
    } else {
        painter.fillRect(box, theme().tint(theme().failure, 0.16));
        drawMark(painter, {Mark::Cross, theme().failure, 0.5 * side}, box.center());
    }
}

void HeatMap::drawSolved(QPainter& painter, const QRectF& box, const Tally& tally,
                         std::optional<QFont> font) const
{
    const QColor ground = m_scale.colourOf(tally);
    painter.fillRect(box, ground);
    if (!font)
        return;
    const Measure measure = sweeps().measure();
    font->setBold(m_scale.standsOut(tally));
    painter.setFont(*font);
    painter.setPen(inkOn(ground));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip,
                     measureText(measure, *tally.value(measure)));
}

void HeatMap::drawCurrent(QPainter& painter) const
{
    const auto position = [&](const SweepAxis& axis) {
        return axis.positionOf(axis.option->get(sweeps().currentOptions()));
    };
    const std::optional<double> column = position(result().sweep.axes()[0]);
    const std::optional<double> row = position(result().sweep.axes()[1]);
    if (!column || !row)
        return;

    // A ring that leaves the cell's number readable, edged so that it shows on any colour.
    const QRectF cell = boxAt(*column, *row).adjusted(0, 0, -1, -1);
    QRectF ring({}, cell.size().boundedTo(QSizeF(52, 30) * unit()).expandedTo({9, 9}));
    ring.moveCenter(cell.center());
    const double radius = std::min(ring.width(), ring.height()) / 2;
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {linePen(theme().canvas, 4.5), linePen(theme().ink, 2)}) {
        painter.setPen(pen);
        painter.drawRoundedRect(ring, radius, radius);
    }
}

QPointF HeatMap::positionOf(SweepSpot spot) const
{
    return boxOf(spot.cell).center();
}

std::optional<SweepSpot> HeatMap::spotAt(const QPointF& position) const
{
    if (!axisRect()->rect().contains(position.toPoint()))
        return std::nullopt;
    return moved({}, qRound(xAxis->pixelToCoord(position.x())),
                 qRound(yAxis->pixelToCoord(position.y())));
}

SweepSpot HeatMap::moved(SweepSpot spot, int right, int up) const
{
    const Sweep& sweep = result().sweep;
    const int columns = sweep.axes()[0].size();
    const int column = std::clamp(sweep.indexOn(0, spot.cell) + right, 0, columns - 1);
    const int row = std::clamp(sweep.indexOn(1, spot.cell) + up, 0, sweep.axes()[1].size() - 1);
    return {0, row * columns + column};
}

void HeatMap::drawCursor(QPainter& painter, SweepSpot spot) const
{
    painter.setBrush(Qt::NoBrush);
    painter.setPen(linePen(theme().ink, 1.5));
    painter.drawRect(boxOf(spot.cell).adjusted(-0.5, -0.5, -0.5, -0.5));
}

} // namespace nms
