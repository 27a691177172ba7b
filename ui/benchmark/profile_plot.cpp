#include "ui/benchmark/profile_plot.h"

#include "ui/benchmark/benchmark_runs.h"
#include "ui/benchmark/contender_pens.h"
#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"
#include "ui/plots/callout.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/theme/theme.h"

namespace nms {

ProfilePlot::ProfilePlot(const BenchmarkRuns& runs) : Plot("Performance profiles"), m_runs(runs)
{
    xAxis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    const auto shares = QSharedPointer<QCPAxisTickerText>::create();
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
        shares->addTick(share, measureText(Measure::Solved, share));
    yAxis->setTicker(shares);
    yAxis->setRange(0, 1.02);
    yAxis->setLabel("Runs solved within τ");

    new Sketch(*this, "legend", [this](QPainter& painter) { drawProfiles(painter); });
    new Sketch(*this, "overlay", [this](QPainter& painter) { drawReadOut(painter); });
    connect(&runs, &BenchmarkRuns::changed, this, &Plot::invalidate);
}

void ProfilePlot::refresh()
{
    const Benchmark& benchmark = m_runs.benchmark();
    m_profiles = benchmark.profiles(m_runs.cost());
    setPlaceholder(m_runs.placeholder());
    layOutRatios();

    std::vector<LegendEntry> entries;
    for (const QPen& pen : contenderPens(benchmark.contenders)) {
        entries.push_back({.text = benchmark.contenders[entries.size()].label,
                           .line = linePen(pen.color(), pen.widthF(), pen.style())});
    }
    heading().setLegend(entries);
}

// The axis carries log₂ τ.
void ProfilePlot::layOutRatios()
{
    double doublings = 1;
    for (const PerformanceProfile& profile : m_profiles) {
        if (!profile.ratios.empty())
            doublings = std::max(doublings, std::log2(profile.ratios.back()));
    }
    xAxis->setRange(0, 1.05 * doublings);
    xAxis->setLabel(QString("τ, as a multiple of the fewest %1")
                        .arg(m_runs.cost() == Measure::Merits ? "merit evaluations" : "Jacobians"));

    auto& ticker = *xAxis->ticker().staticCast<QCPAxisTickerText>();
    ticker.clear();
    for (int tick = 0; tick <= doublings + 1; tick += qCeil(doublings / 9))
        ticker.addTick(tick, displayText(std::exp2(tick), 9));
}

void ProfilePlot::drawProfiles(QPainter& painter) const
{
    const std::vector<QPen> pens = contenderPens(m_runs.benchmark().contenders);
    const auto pixel = [&](double doublings, double share) {
        return QPointF(xAxis->coordToPixel(doublings), yAxis->coordToPixel(share));
    };
    // Solid lines go first, so that where profiles coincide the dashed ones show over them.
    for (const bool isSolid : {true, false}) {
        for (std::size_t i = 0; i < std::min(pens.size(), m_profiles.size()); ++i) {
            if ((pens[i].style() == Qt::SolidLine) != isSolid)
                continue;
            const PerformanceProfile& profile = m_profiles[i];
            QPolygonF stairs{pixel(0, profile.shareWithin(1))};
            for (const double ratio : profile.ratios) {
                const QPointF top = pixel(std::log2(ratio), profile.shareWithin(ratio));
                if (top != stairs.last())
                    stairs << QPointF(top.x(), stairs.last().y()) << top;
            }
            stairs << pixel(xAxis->range().upper, profile.shareWithin(infinity));
            painter.setPen(linePen(pens[i].color(), pens[i].widthF(), pens[i].style()));
            painter.drawPolyline(stairs);
        }
    }
}

void ProfilePlot::drawReadOut(QPainter& painter) const
{
    const std::vector<Contender>& contenders = m_runs.benchmark().contenders;
    if (!m_pointer || contenders.empty() || contenders.size() != m_profiles.size())
        return;
    const double tau = std::exp2(xAxis->pixelToCoord(m_pointer->x()));
    QStringList lines{"Solved within τ = " + displayText(tau)};
    for (std::size_t i = 0; i < contenders.size(); ++i) {
        lines << contenders[i].label
                     + QString("\t%1 of %2")
                           .arg(m_profiles[i].countWithin(tau))
                           .arg(m_profiles[i].runs);
    }
    painter.setPen(linePen(theme().muted, 1));
    painter.drawLine(
        QLineF(m_pointer->x(), axisRect()->top(), m_pointer->x(), axisRect()->bottom()));
    drawCallout(painter, *this, *m_pointer, lines);
}

void ProfilePlot::mouseMoveEvent(QMouseEvent* event)
{
    const bool isInside = axisRect()->rect().contains(event->position().toPoint());
    m_pointer = isInside ? std::optional(event->position()) : std::nullopt;
    redrawOverlay();
}

void ProfilePlot::leaveEvent(QEvent* /*event*/)
{
    m_pointer.reset();
    redrawOverlay();
}

} // namespace nms
