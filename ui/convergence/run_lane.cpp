#include "ui/convergence/run_lane.h"

#include "ui/convergence/curve_notes.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

#include <map>

namespace nms {
namespace {

/// "M = 5", or "3 pins".
QString pinsText(const std::vector<const PinTrace*>& pins, const Plot& plot)
{
    if (pins.size() > 1)
        return QString("%1 pins").arg(pins.size());
    return QFontMetrics(plot.smallFont())
        .elidedText(pins[0]->name, Qt::ElideLeft, plot.viewport().width() / 4);
}

QColor pinsColour(const std::vector<const PinTrace*>& pins)
{
    return pins.size() > 1 ? theme().muted : theme().pinPen(pins[0]->index).color();
}

} // namespace

RunLane::RunLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene,
                 Quantity quantity)
    : Lane(plot, area, heading, scene), m_quantity(std::move(quantity))
{
    valueAxis().setTicker(QSharedPointer<DecadeTicker>::create());
}

void RunLane::refreshRuns(LogRange range)
{
    for (int step = scene().inView.first; step <= scene().inView.last; ++step)
        range.include(scene().trace[step].*m_quantity.value);
    setCurve(*m_curve, scene().trace, scene().columns, m_quantity.value);
    m_curve->setPen(plot().linePen(theme().accent, isRoomy() ? 1.8 : 1));

    while (m_pinCurves.size() < scene().pins.size()) {
        m_pinCurves.push_back(addCurve("pin"));
        m_pinCurves.back()->setLayer("grid");
    }
    for (std::size_t i = 0; i < m_pinCurves.size(); ++i) {
        m_pinCurves[i]->setVisible(i < scene().pins.size());
        if (i >= scene().pins.size())
            continue;
        const PinTrace& pin = scene().pins[i];
        const Stretch steps = stepsInView(pin);
        for (int step = steps.first; pin.isFramed && step <= steps.last; ++step)
            range.include(pin.trace[step].*m_quantity.value);
        const QPen pen = theme().pinPen(pin.index);
        // Dashes are slow to draw, so a pin gets fewer columns.
        setCurve(*m_pinCurves[i], pin.trace, columnsOf(steps, scene().pixelWidth / 3),
                 m_quantity.value);
        m_pinCurves[i]->setPen(plot().linePen(pen.color(), pen.widthF(), pen.style()));
    }
    m_range = range;
    m_range.applyTo(valueAxis(), 0.5, lines());
}

std::vector<LegendEntry> RunLane::withPins(std::vector<LegendEntry> entries) const
{
    for (std::size_t i = 0; i < scene().pins.size(); ++i) {
        const PinTrace& pin = scene().pins[i];
        entries.push_back(hasValues(pin)
                              ? LegendEntry{.text = pin.name, .line = m_pinCurves[i]->pen()}
                              : LegendEntry{.text = pin.name + ": not solved"});
    }
    return entries;
}

void RunLane::paint(QCPPainter& painter) const
{
    QPolygonF offScale;
    for (const Stretch& column : scene().columns) {
        if (const double value = scene().trace[column.first].*m_quantity.value; std::isinf(value))
            offScale << pixelOf(column.first, m_range.place(value));
    }
    m_range.paintGutters(painter, plot(), valueAxis(), m_quantity.below, m_quantity.above,
                         offScale);
    if (!scene().pins.empty()) {
        paintPinNotes(painter);
        paintPinEnds(painter);
    }
    paintMarks(painter);
}

void RunLane::paintMarks(QCPPainter& painter) const
{
    for (const Stretch& column : scene().columns) {
        for (int step = column.first; step <= column.last; ++step) {
            const TracePoint& point = scene().trace[step];
            const double value = point.*m_quantity.value;
            const bool isReturn = point.move == Move::Return;
            const std::optional<Mark> edge = LogRange::edgeMark(value);
            if (std::isnan(value) || (!isRoomy() && !isReturn && !edge))
                continue;
            drawMark(painter,
                     {edge.value_or(isReturn ? Mark::Cross : markOf(point)),
                      isReturn ? theme().failure : theme().accent,
                      std::max(markSize(), edge ? 7.0 : 0) * (isReturn ? 1.2 : 1)},
                     pixelOf(step, m_range.place(value)));
            break;
        }
    }
}

/// A pin's curve breaks off where the scale does, so its end needs a mark.
void RunLane::paintPinEnds(QCPPainter& painter) const
{
    for (const PinTrace& pin : scene().pins) {
        const int last = pin.trace.lastStep();
        const double value = pin.trace[last].*m_quantity.value;
        if (std::isfinite(value) || (std::isinf(value) && pin.isFramed))
            drawMark(painter,
                     {LogRange::edgeMark(value).value_or(Mark::Square),
                      theme().pinPen(pin.index).color(),
                      (std::isinf(value) ? 8 : 5) * plot().unit()},
                     pixelOf(last, m_range.place(value)));
    }
}

void RunLane::paintPinNotes(QCPPainter& painter) const
{
    const QCPRange steps = area().axis(QCPAxis::atBottom)->range();
    std::map<int, std::vector<const PinTrace*>> partings;
    std::map<int, std::vector<const PinTrace*>> endings;
    for (const PinTrace& pin : scene().pins) {
        if (pin.parting && steps.contains(*pin.parting) && *pin.parting <= scene().lastShown)
            partings[*pin.parting].push_back(&pin);
        if (hasValues(pin) && pin.trace.lastStep() > steps.upper)
            endings[pin.trace.lastStep()].push_back(&pin);
    }

    const auto areAll = [this](const std::vector<const PinTrace*>& pins) {
        return pins.size() == scene().pins.size();
    };
    for (const auto& [step, pins] : partings) {
        painter.setPen(
            plot().linePen(areAll(pins) ? theme().ink : pinsColour(pins), 1.2, Qt::DotLine));
        painter.drawLine(QLineF(pixelOf(step), area().top(), pixelOf(step), area().bottom()));
    }
    CurveNotes notes(painter, plot(), area());
    for (const auto& [step, pins] : endings) {
        const double value = pins[0]->trace[qFloor(steps.upper)].*m_quantity.value;
        notes.writeAtEdge(pinsText(pins, plot()) + (pins.size() > 1 ? " go" : " goes")
                              + " on\nto step " + QString::number(step) + " ›",
                          pinsColour(pins), valueAxis().coordToPixel(onCurve(value)));
    }
    for (const auto& [step, pins] : partings) {
        const QString who = pinsText(pins, plot()) + (pins.size() > 1 ? " part" : " parts");
        notes.writeBeside((areAll(pins) ? "the runs part" : who) + "\nat step "
                              + QString::number(step),
                          areAll(pins) ? theme().ink : pinsColour(pins), pixelOf(step));
    }
}

Stretch RunLane::stepsInView(const PinTrace& pin) const
{
    const QCPRange steps = area().axis(QCPAxis::atBottom)->range();
    return {std::max(0, qFloor(steps.lower)), std::min(pin.trace.lastStep(), qCeil(steps.upper))};
}

bool RunLane::hasValues(const PinTrace& pin) const
{
    return !std::isnan(pin.trace[0].*m_quantity.value);
}

} // namespace nms
