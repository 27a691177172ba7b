#include "ui/convergence/merit_lane.h"

#include "solver/automatic/stages.h"
#include "ui/experiment/text.h"
#include "ui/theme/theme.h"

namespace nms {

MeritLane::MeritLane(Plot& plot, QCPAxisRect& area, PlotHeading& heading, const LaneScene& scene)
    : RunLane(plot, area, heading, scene,
              {&TracePoint::theta, "θ", "θ = 0", "θ overflows or is undefined"})
{
    m_reference->setLineStyle(QCPGraph::lsStepLeft);
    m_reference->setLayer("grid"); // behind θ
}

void MeritLane::refresh()
{
    LogRange range;
    if (hasReference()) {
        for (int step = scene().inView.first; step <= scene().inView.last; ++step)
            range.include(onCurve(scene().trace[step].W));
    }
    refreshRuns(range);
    setCurve(*m_reference, scene().trace, scene().columns, &TracePoint::W);
    m_reference->setPen(plot().linePen(theme().reference, 2.2));
    m_reference->setVisible(hasReference());

    heading().setTitle(hasReference() ? "Merit θ and reference W" : "Merit θ");
    heading().setLegend(withPins(legend()));
}

std::vector<LegendEntry> MeritLane::legend() const
{
    std::vector<LegendEntry> entries;
    if (!isRoomy() || !hasReference())
        entries.push_back({.text = "θ", .line = runPen()});
    if (hasReference()) {
        if (isRoomy())
            entries = {{"checked", Mark::Disc, theme().accent},
                       {"unchecked", Mark::Ring, theme().accent}};
        if (!scene().trace.abandoned().empty())
            entries.push_back({"θ ≥ W: return", Mark::Cross, theme().failure});
        entries.push_back({.text = "W", .line = m_reference->pen()});
    }
    if (!scene().trace.rescalings().empty())
        entries.push_back({.text = "new units", .line = rescalingPen()});
    return entries;
}

QPen MeritLane::rescalingPen() const
{
    return plot().linePen(theme().muted, 1, Qt::DashDotLine);
}

Mark MeritLane::markOf(const TracePoint& point) const
{
    return point.isChecked ? Mark::Disc : Mark::Ring;
}

void MeritLane::paint(QCPPainter& painter) const
{
    // θ jumps there without any move, which must not be read as progress or as a setback.
    painter.setPen(rescalingPen());
    for (const int step : scene().trace.rescalings()) {
        if (const double x = pixelOf(step - 0.5); step <= scene().lastShown)
            painter.drawLine(QLineF(x, area().top(), x, area().bottom()));
    }
    paintNotes(painter);
    RunLane::paint(painter);
}

/// Words for what marks cannot say, wherever there is room for them.
void MeritLane::paintNotes(QCPPainter& painter) const
{
    painter.setFont(plot().smallFont());
    const QFontMetricsF metrics(plot().smallFont());
    const auto write = [&](const QString& text, double from, double to, double top) {
        const QRectF room =
            QRectF(QPointF(pixelOf(from), top), QPointF(pixelOf(to), top + metrics.height()))
            & area().rect();
        if (room.width() > metrics.horizontalAdvance(text) + 4)
            painter.drawText(room, Qt::AlignCenter, text);
    };
    const double bottomLine = scaleBottom() - metrics.height() - 3;

    painter.setPen(theme().legible(theme().failure));
    for (const Stretch& stretch : scene().trace.abandoned()) {
        if (isRoomy() && stretch.last >= scene().inView.first && stretch.last <= scene().lastShown)
            write("abandoned", stretch.first, stretch.last, bottomLine);
    }

    painter.setPen(theme().muted);
    const std::vector<int>& restarts = scene().trace.restarts();
    for (std::size_t i = 0; !restarts.empty() && i <= restarts.size(); ++i) {
        const int first = i == 0 ? 0 : restarts[i - 1] + 1;
        const int last = i < restarts.size() ? restarts[i] : scene().trace.lastStep();
        const Run& run = *scene().trace.run();
        if (first <= scene().lastShown)
            write(toQt(stageOf(run.setup.options, run.steps[first].stage).name), first, last,
                  area().top());
    }
}

bool MeritLane::hasReference() const
{
    const auto& run = scene().trace.run();
    return run && stageOptions(run->setup.options, 0).stabilization != Stabilization::None;
}

} // namespace nms
