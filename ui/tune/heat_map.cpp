#include "ui/tune/heat_map.h"

#include "ui/experiment/study_text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/theme/theme.h"
#include "ui/tune/axis_labels.h"

namespace nms {
namespace {

QColor heatColour(double goodness)
{
    return blend(theme().canvas, theme().accent, std::lerp(0.1, 0.92, goodness));
}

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

    m_values.lower = infinity;
    m_values.upper = -infinity;
    for (const std::optional<SweepCell>& cell : result().cells) {
        if (cell && cell->tally.solved() > 0)
            m_values.expand(*cell->tally.value(measure));
    }
    setLegend();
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

void HeatMap::setLegend()
{
    const Measure measure = sweeps().measure();
    std::vector<LegendEntry> entries;
    const auto addShade = [&](double value) {
        entries.push_back({measureText(measure, value), Mark::Square, heatColour(goodness(value))});
    };
    if (m_values.lower <= m_values.upper)
        addShade(m_values.lower);
    if (m_values.lower < m_values.upper)
        addShade(m_values.upper);

    const auto anyCell = [&](const auto& holds) {
        return std::ranges::any_of(result().cells, [&](const auto& cell) {
            return cell && cell->refusal.empty() && holds(cell->tally.solvedShare());
        });
    };
    if (measure != Measure::Solved && anyCell([](double share) { return share > 0 && share < 1; }))
        entries.push_back({"share not solved", {}, {}, linePen(theme().failure, 3)});
    if (anyCell([](double share) { return share == 0; }))
        entries.push_back({"not solved", Mark::Cross, theme().failure});
    entries.push_back({"current", Mark::Ring, theme().ink});
    heading().setLegend(entries);
}

double HeatMap::goodness(double value) const
{
    if (m_values.size() == 0)
        return 0.5;
    if (sweeps().measure() == Measure::Solved)
        return (value - m_values.lower) / m_values.size();
    return (std::log1p(m_values.upper) - std::log1p(value))
           / (std::log1p(m_values.upper) - std::log1p(m_values.lower));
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

void HeatMap::drawCells(QCPPainter& painter) const
{
    const Measure measure = sweeps().measure();
    const SweepCells& cells = result().cells;
    const QFontMetricsF metrics(smallFont());
    const QSizeF room = boxOf(0).size();
    bool showsNumbers = room.height() >= metrics.height() && room.width() >= metrics.height();
    for (const std::optional<SweepCell>& cell : cells) {
        if (showsNumbers && cell && cell->tally.solved() > 0) {
            const QString text = measureText(measure, *cell->tally.value(measure));
            showsNumbers = metrics.horizontalAdvance(text) + 3 <= room.width();
        }
    }

    painter.setFont(smallFont());
    const double gap = std::min(room.width(), room.height()) >= 8 ? 1 : 0;
    for (int index = 0; index < std::ssize(cells); ++index) {
        const QRectF box = boxOf(index).adjusted(0, 0, -gap, -gap);
        if (cells[index])
            drawCell(painter, box, *cells[index], showsNumbers);
        else
            painter.fillRect(box, theme().panel);
    }
}

void HeatMap::drawCell(QCPPainter& painter, const QRectF& box, const SweepCell& cell,
                       bool showsNumber) const
{
    const Tally& tally = cell.tally;
    const double side = std::min({box.width(), box.height(), 16 * unit()});
    if (!cell.refusal.empty()) {
        painter.fillRect(box, QBrush(theme().line, Qt::BDiagPattern));
        return;
    }
    if (tally.solved() == 0) {
        painter.fillRect(box, theme().tint(theme().failure, side >= 10 ? 0.16 : 0.6));
        if (side >= 10)
            drawMark(painter, markStyle(Mark::Cross, theme().failure, 0.5 * side), box.center());
        return;
    }

    const Measure measure = sweeps().measure();
    const QColor ground = heatColour(goodness(*tally.value(measure)));
    painter.fillRect(box, ground);
    if (tally.solved() < tally.runs() && measure != Measure::Solved) {
        const double height = std::max(1.0, std::round(side / 5));
        const double width = std::max(2.0, box.width() * (1 - tally.solvedShare()));
        painter.fillRect(QRectF(box.left(), box.bottom() - height, width, height), theme().failure);
    }
    if (showsNumber) {
        painter.setPen(inkOn(ground));
        painter.drawText(box, Qt::AlignCenter, measureText(measure, *tally.value(measure)));
    }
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
