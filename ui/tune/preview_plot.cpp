#include "ui/tune/preview_plot.h"

#include "solver/nms/solver.h"
#include "ui/experiment/study_text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

constexpr int mostTraces = 20;

/// A long run is thinned to every second, fourth, … step, so that drawing it takes no time.
PreviewPlot::Trace traceOf(const StartSet& starts, int start, const Options& options,
                           const std::stop_token& stop)
{
    constexpr std::size_t mostPoints = 256;
    PreviewPlot::Trace trace;
    int step = 0;
    int stride = 1;
    QPointF last;
    const auto record = [&](const StepRecord& visit) {
        last = {static_cast<double>(step),
                std::isnan(visit.residual) ? infinity : std::log10(visit.residual)};
        if (step++ % stride == 0)
            trace.points.push_back(last);
        if (trace.points.size() == mostPoints) {
            stride *= 2;
            std::erase_if(trace.points,
                          [&](const QPointF& point) { return qRound(point.x()) % stride != 0; });
        }
    };
    Solver solver(starts.problem(), options);
    trace.isSolved = solver.run(starts.point(start), {record, stop}).isTrueSolution();
    if (trace.points.empty() || trace.points.back().x() != last.x())
        trace.points.push_back(last);
    return trace;
}

} // namespace

PreviewPlot::PreviewPlot(Sweeps& sweeps)
    : Plot("Convergence"),
      m_sweeps(sweeps),
      m_job(new StudyJob(*this, [this] { return prepare(); }))
{
    xAxis->setTicker(QSharedPointer<IntegerTicker>::create());
    xAxis->setLabel("Step");
    xAxis->grid()->setVisible(false);
    yAxis->setTicker(QSharedPointer<DecadeTicker>::create());
    yAxis->setLabel("Residual");
    yAxis->ticker()->setTickCount(7);
    new Sketch(*this, "main", [this](QCPPainter& painter) { drawTraces(painter); });
    connect(&sweeps, &Sweeps::spotChanged, m_job, &StudyJob::invalidate);
    connect(m_job, &StudyJob::changed, this, &Plot::invalidate);
}

StudyJob::Work PreviewPlot::prepare()
{
    if (m_sweeps.results().empty()) {
        m_preview = {};
        return {};
    }
    const std::optional<SweepSpot>& spot = m_sweeps.spot();
    const Sweep& sweep = m_sweeps.results()[spot ? spot->sweep : 0].sweep;
    const Options options = spot ? sweep.optionsAt(spot->cell) : sweep.base();
    const Preview empty{.setting = spot ? settingText(sweep.axes(), options) : "Current settings",
                        .tolerance = options.tol,
                        .starts = sweep.starts().size()};

    return [this, empty, options, base = sweep.base(), starts = sweep.starts()](const Job& job) {
        Preview preview = empty;
        preview.traces.resize(std::min(starts.size(), mostTraces));
        job.workers().forEach(preview.traces.size(), [&](std::size_t start) {
            preview.traces[start] = traceOf(starts, static_cast<int>(start), options, job.stop());
        });
        if (starts.size() == 1 && options != base)
            preview.current = traceOf(starts, 0, base, job.stop());
        job.post([this, preview] { m_preview = preview; });
    };
}

void PreviewPlot::refresh()
{
    if (m_job->state() == StudyJob::State::Failed)
        m_preview = {};
    if (m_preview.traces.empty()) {
        heading().setTitle("Convergence");
        heading().setLegend({});
        setPlaceholder(m_job->failure().isEmpty() ? "Point at a cell to see how it converges."
                                                  : m_job->failure());
        return;
    }
    setPlaceholder({});
    heading().setTitle(m_preview.setting);

    // The legend keeps its entries from cell to cell, so that the plot does not jump.
    const bool isSingle = m_preview.starts == 1;
    std::vector<LegendEntry> entries{{"solved", {}, {}, linePen(theme().accent)},
                                     {"not solved", {}, {}, linePen(theme().failure)}};
    if (isSingle)
        entries.push_back({"current", {}, {}, linePen(theme().muted, 1.2)});
    else
        entries.push_back({"tolerance", {}, {}, linePen(theme().muted, 1, Qt::DotLine)});
    heading().setLegend(entries);
    xAxis->setLabel(m_preview.starts > mostTraces
                        ? QString("Step, for the first %1 starts").arg(mostTraces)
                        : "Step");
    setRanges();
}

void PreviewPlot::setRanges()
{
    const double floor = std::log10(m_preview.tolerance);
    double lastStep = 1;
    double top = floor + 2;
    const auto include = [&](const Trace& trace) {
        lastStep = std::max(lastStep, trace.points.back().x());
        for (const QPointF& point : trace.points)
            top = std::isfinite(point.y()) ? std::max(top, point.y()) : top;
    };
    std::ranges::for_each(m_preview.traces, include);
    if (m_preview.current)
        include(*m_preview.current);

    // A run that flies off must not flatten the others.
    top = std::min(top, std::max(floor, 0.0) + 16);
    xAxis->setRange(0, 1.03 * lastStep);
    yAxis->setRange(floor - 0.15 * (top - floor), top + 0.05 * (top - floor));
}

QPointF PreviewPlot::pixelOf(const QPointF& point) const
{
    const QCPRange range = yAxis->range();
    return {
        xAxis->coordToPixel(point.x()),
        yAxis->coordToPixel(std::clamp(point.y(), range.lower + 0.03 * range.size(), range.upper))};
}

void PreviewPlot::drawTraces(QCPPainter& painter) const
{
    if (m_preview.traces.empty())
        return;
    const double floor = std::log10(m_preview.tolerance);
    painter.setPen(linePen(theme().muted, 1, Qt::DotLine));
    painter.drawLine(QLineF(pixelOf({0, floor}), pixelOf({xAxis->range().upper, floor})));
    const bool isSingle = m_preview.starts == 1;
    painter.setFont(smallFont());
    if (isSingle) // many runs would cross the word, and leave room for it in the legend
        painter.drawText(pixelOf({0, floor}) + QPointF(4, -4), "tolerance");

    if (m_preview.current)
        drawTrace(painter, *m_preview.current, linePen(theme().muted, 1.2));
    for (const Trace& trace : m_preview.traces) {
        const QColor colour = trace.isSolved ? theme().accent : theme().failure;
        drawTrace(painter, trace,
                  isSingle ? linePen(colour) : linePen(blend(colour, theme().canvas, 0.3), 1));
        const Mark end = trace.isSolved ? Mark::Disc : Mark::Cross;
        drawMark(painter, {end, colour, (isSingle ? 8 : 6) * unit()}, pixelOf(trace.points.back()));
    }
}

void PreviewPlot::drawTrace(QCPPainter& painter, const Trace& trace, const QPen& pen) const
{
    painter.setPen(pen);
    for (std::size_t i = 1; i < trace.points.size(); ++i)
        painter.drawLine(QLineF(pixelOf(trace.points[i - 1]), pixelOf(trace.points[i])));
}

} // namespace nms
