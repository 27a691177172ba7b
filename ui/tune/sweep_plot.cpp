#include "ui/tune/sweep_plot.h"

#include "ui/experiment/study_text.h"
#include "ui/plots/callout.h"
#include "ui/plots/sketch.h"

namespace nms {

SweepPlot::SweepPlot(const QString& title, Sweeps& sweeps, int first, int count)
    : Plot(title), m_sweeps(sweeps), m_first(first), m_count(count)
{
    setFocusPolicy(Qt::StrongFocus);
    new Sketch(*this, "overlay", [this](QCPPainter& painter) {
        // A figure is drawn without caching, and has no pointer.
        if (const auto spot = ownSpot();
            spot && !painter.modes().testFlag(QCPPainter::pmNoCaching)) {
            drawCursor(painter, *spot);
            drawCallout(painter, *this, positionOf(*spot), calloutLines(*spot));
        }
    });
    connect(&sweeps, &Sweeps::changed, this, &Plot::invalidate);
    connect(&sweeps, &Sweeps::spotChanged, this, &SweepPlot::showSpot);
}

std::span<const SweepResult> SweepPlot::shown(std::size_t axes) const
{
    const std::vector<SweepResult>& all = m_sweeps.results();
    if (all.empty() || all[m_first].sweep.axes().size() != axes)
        return {};
    return std::span(all).subspan(m_first, m_count);
}

void SweepPlot::mouseMoveEvent(QMouseEvent* event)
{
    m_sweeps.pointAt(hasPicture() ? spotAt(event->position()) : std::nullopt);
    setCursor(ownSpot() ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void SweepPlot::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    if (const auto spot = ownSpot(); spot && event->button() == Qt::LeftButton)
        m_sweeps.adopt(*spot);
}

void SweepPlot::leaveEvent(QEvent* /*event*/)
{
    if (ownSpot())
        m_sweeps.pointAt(std::nullopt);
}

void SweepPlot::keyPressEvent(QKeyEvent* event)
{
    if (!hasPicture()) {
        Plot::keyPressEvent(event);
        return;
    }
    const SweepSpot spot = ownSpot().value_or(currentSpot());
    switch (event->key()) {
    case Qt::Key_Left: m_sweeps.pointAt(moved(spot, -1, 0)); break;
    case Qt::Key_Right: m_sweeps.pointAt(moved(spot, 1, 0)); break;
    case Qt::Key_Up: m_sweeps.pointAt(moved(spot, 0, 1)); break;
    case Qt::Key_Down: m_sweeps.pointAt(moved(spot, 0, -1)); break;
    case Qt::Key_Space:
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (ownSpot())
            m_sweeps.adopt(spot);
        break;
    default: Plot::keyPressEvent(event);
    }
}

void SweepPlot::focusInEvent(QFocusEvent* event)
{
    if (hasPicture()
        && (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason))
        m_sweeps.pointAt(currentSpot());
}

void SweepPlot::focusOutEvent(QFocusEvent* event)
{
    leaveEvent(event);
}

std::optional<SweepSpot> SweepPlot::ownSpot() const
{
    const std::optional<SweepSpot>& spot = m_sweeps.spot();
    const bool isOwn = spot && spot->sweep >= m_first && spot->sweep < m_first + m_count;
    return isOwn && hasPicture() ? spot : std::nullopt;
}

SweepSpot SweepPlot::currentSpot() const
{
    int cell = 0;
    int stride = 1;
    for (const SweepAxis& axis : m_sweeps.results()[m_first].sweep.axes()) {
        const OptionValue value = axis.option->get(m_sweeps.currentOptions());
        cell += stride * qRound(axis.positionOf(value).value_or(0));
        stride *= axis.size();
    }
    return {m_first, cell};
}

QStringList SweepPlot::calloutLines(SweepSpot spot) const
{
    const auto& [sweep, cells] = m_sweeps.results()[spot.sweep];
    QStringList lines{settingText(sweep.axes(), sweep.optionsAt(spot.cell))};
    const std::optional<SweepCell>& cell = cells[spot.cell];
    if (!cell || !cell->refusal.empty())
        return lines << (cell ? "These settings cannot run" : "Not computed yet");

    const Tally& tally = cell->tally;
    if (tally.runs() > 1)
        lines << QString("Solved\t%1 of %2").arg(tally.solved()).arg(tally.runs());
    if (tally.solved() == 0) {
        return lines << (tally.runs() > 1 ? "First failure\t" : "Not solved\t")
                            + shortfallText(*tally.firstShortfall());
    }
    for (const Measure measure : {Measure::Jacobians, Measure::Merits, Measure::Returns})
        lines << measureLabel(measure) + '\t' + measureText(measure, *tally.value(measure));
    return lines;
}

void SweepPlot::showSpot()
{
    const std::optional<SweepSpot> spot = ownSpot();
    setAccessibleDescription(spot ? calloutLines(*spot).join(". ").replace('\t', ": ")
                                  : "Arrow keys move over the settings, and Enter adopts one.");
    if (isVisible())
        redrawOverlay();
}

} // namespace nms
