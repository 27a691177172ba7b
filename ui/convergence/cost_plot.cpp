#include "ui/convergence/cost_plot.h"

#include "ui/convergence/curve_notes.h"
#include "ui/convergence/step_trace.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/parting.h"
#include "ui/experiment/setup_names.h"
#include "ui/experiment/text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {

CostPlot::CostPlot(Lab& lab, QWidget* parent) : Plot("Merit θ against cost", parent), m_lab(lab)
{
    xAxis->setTicker(QSharedPointer<IntegerTicker>::create());
    yAxis->setTicker(QSharedPointer<DecadeTicker>::create());
    xAxis->ticker()->setTickCount(10);
    yAxis->setLabel("θ");
    new Sketch(*axisRect(), "legend", [this](QCPPainter& painter) { paint(painter); });

    connect(&lab.playback(), &Playback::changed, this, &Plot::invalidate);
    connect(&lab.pinnedRuns(), &PinnedRuns::changed, this, &Plot::invalidate);
    lab.document().follow(view_entry::against, this, [this] { invalidate(); });
}

void CostPlot::refresh()
{
    std::vector<PinnedRun> runs = m_lab.pinnedRuns().shown();
    const auto current = m_lab.runner().run();
    if (current)
        runs.push_back({.name = runs.empty()
                                    ? "this run"
                                    : distinguishingNames(m_lab.document().experiment()).back(),
                        .run = current});

    std::vector<double> framedCosts;
    std::vector<const Run*> framed;
    for (const PinnedRun& shown : runs) {
        if (current && areOfOneProblem(*current, *shown.run)) {
            framed.push_back(shown.run.get());
            framedCosts.push_back(costAt(*shown.run, shown.run->lastStep()));
        }
    }
    const double mostCost = std::max(4.0, current ? framedEnd(framedCosts.back(), framedCosts) : 0);
    m_range = {};
    for (const Run* run : framed) {
        for (int step = 0; step <= run->lastStep() && costAt(*run, step) <= mostCost; ++step)
            m_range.include(std::log10(run->steps[step].theta));
    }
    m_range.applyTo(*yAxis, 1, 1.0 * viewport().height() / fontMetrics().height() - 4);
    xAxis->setRange(-0.02 * mostCost, 1.02 * mostCost);

    clearPlottables();
    std::vector<LegendEntry> entries;
    for (const PinnedRun& shown : runs) {
        const bool isCurrent = shown.run == current;
        const QPen style = isCurrent ? QPen(theme().accent, 2.4) : theme().pinPen(shown.index);
        const QPen pen = linePen(style.color(), style.widthF(), style.style());
        addRun(*shown.run, isCurrent ? m_lab.playback().lastShownStep() : shown.run->lastStep(),
               pen);
        entries.push_back({.text = shown.name, .line = pen});
    }
    heading().setLegend(entries);
    xAxis->setLabel(countsMerits() ? "merit evaluations" : "Jacobians");
}

bool CostPlot::countsMerits() const
{
    return m_lab.document().view(view_entry::against) == CostAxis::Merits;
}

double CostPlot::costAt(const Run& run, int step) const
{
    const Counts& counts = run.steps[step].counts;
    return countsMerits() ? static_cast<double>(counts.merits) : counts.jacobians;
}

// A curve and not a graph, since several steps can share a cost.
void CostPlot::addRun(const Run& run, int lastStep, const QPen& pen)
{
    auto* curve = new QCPCurve(xAxis, yAxis);
    curve->setPen(pen);
    int last = 0; // in view, or just beyond it
    while (last < lastStep && costAt(run, last) <= xAxis->range().upper)
        ++last;
    for (const Stretch& column : columnsOf({0, std::min(last, lastStep)}, viewport().width() / 2)) {
        const auto steps =
            std::span(run.steps).subspan(column.first, column.last - column.first + 1);
        const auto best = std::ranges::min_element(steps, {}, &StepRecord::theta);
        curve->addData(costAt(run, column.first + static_cast<int>(best - steps.begin())),
                       onCurve(std::log10(best->theta)));
    }
}

void CostPlot::paint(QCPPainter& painter) const
{
    m_range.paintGutters(painter, *this, *yAxis, "θ = 0", "θ overflows or is undefined");
    CurveNotes notes(painter, *this, *axisRect());
    const std::shared_ptr<const Run> current = m_lab.runner().run();
    for (const PinnedRun& pin : m_lab.pinnedRuns().shown()) {
        const Run& run = *pin.run;
        const QColor colour = theme().pinPen(pin.index).color();
        if (const double cost = costAt(run, run.lastStep()); cost > xAxis->range().upper)
            notes.writeAtEdge(
                fontMetrics().elidedText(pin.name, Qt::ElideLeft, viewport().width() / 4)
                    + " goes on\nto " + displayText(cost, 12) + " ›",
                colour, axisRect()->top());
        else if (current && areOfOneProblem(*current, run))
            paintStep(painter, run, run.lastStep(), Mark::Square, colour, 7);
    }
    if (m_lab.selectedStep() && showsCursor())
        paintStep(painter, *current, m_lab.playback().step(), Mark::Disc, theme().accent, 11);
}

void CostPlot::paintStep(QCPPainter& painter, const Run& run, int step, Mark mark,
                         const QColor& colour, double size) const
{
    const double theta = std::log10(run.steps[step].theta);
    drawMark(painter, {LogRange::edgeMark(theta).value_or(mark), colour, size * unit()},
             {xAxis->coordToPixel(costAt(run, step)), yAxis->coordToPixel(m_range.place(theta))});
}

} // namespace nms
