#include "ui/inspector/line_search_plot.h"

#include "solver/automatic/stages.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

/// log₁₀, which is −∞ for all that is not positive.
double decadesOf(double theta)
{
    return std::log10(std::max(theta, 0.0));
}

bool isUndefined(const QPointF& point)
{
    return std::isnan(point.y());
}

} // namespace

LineSearchPlot::LineSearchPlot(Lab& lab)
    : InspectorPlot("Line search", lab),
      m_line(new Computed<StepCopy, LineProfile>(*this, redraw()))
{
    yAxis->setTicker(QSharedPointer<DecadeTicker>::create());
    yAxis->setLabel("θ");
}

std::optional<int> LineSearchPlot::shownStep() const
{
    if (!whyNoVectors(lab().selectedStep()).isEmpty())
        return std::nullopt;
    return stepWithLine(*lab().runner().run(), lab().playback().step());
}

bool LineSearchPlot::request()
{
    const std::optional<int> step = shownStep();
    return step
           && m_line->ask({*lab().runner().run(), *step},
                          [](const StepCopy& asked, const auto& publish, const auto& stop) {
                              publish(profileOf(asked, stop));
                          });
}

void LineSearchPlot::refresh()
{
    request();
    QString absence = whyNoVectors(lab().selectedStep());
    if (absence.isEmpty())
        absence = "No line leads to this point, or away from it.";
    m_hasLine = shownStep().has_value();
    setPlaceholder(m_hasLine ? m_line->excuse() : absence);
    heading().setTitle("Line search");
    heading().setLegend({});
    if (!profile())
        return;
    fitAxes();
    explain();
}

bool LineSearchPlot::hasMonotoneLine() const
{
    return record().theta < record().W && record().delta < infinity;
}

void LineSearchPlot::fitAxes()
{
    const Range positions = profile()->positions;
    xAxis->setRange(positions.from, positions.to);
    if (profile()->isByHalvings)
        xAxis->setTicker(QSharedPointer<HalvingTicker>::create());
    else
        xAxis->setTicker(QSharedPointer<NumberTicker>::create());
    xAxis->ticker()->setTickCount(profile()->isByHalvings ? 7 : 4);

    // The scale is for what decides the search. Far higher or lower values wait at its edges.
    const auto bounded = [](double theta) { return std::clamp(decadesOf(theta), -320.0, 308.0); };
    const double here = bounded(record().theta);
    const double W = record().delta < infinity ? bounded(record().W) : here;
    QCPRange range(here, W);
    QCPRange all = range;
    if (const double required = record().W - marginAt(profile()->trials.back().alpha);
        required > 0 && record().delta < infinity)
        all.expand(bounded(required));
    for (const QPointF& point : profile()->curve) {
        if (!isUndefined(point))
            all.expand(bounded(point.y()));
    }
    range.expand(std::max(all.lower, here - 3));
    const std::vector<Trial>& trials = profile()->trials;
    const double lastRejected = trials.size() > 1 ? bounded(trials.end()[-2].theta) : infinity;
    const double headroom = std::clamp(8 * std::max(range.size(), lastRejected - W), 0.0, 4.0);
    range.expand(std::min(all.upper, range.upper + headroom));
    const double margin = std::max(0.1 * range.size(), 1e-5);
    yAxis->setRange(range.lower - margin, range.upper + margin);
    yAxis->ticker()->setTickCount(
        std::clamp(viewport().height() / (3 * fontMetrics().height()), 3, 8));
}

void LineSearchPlot::explain()
{
    const int number = m_line->question()->number;
    const bool isEarlier = shownStep() != lab().playback().step();
    xAxis->setLabel(isEarlier ? QString("α, on the way from step %1").arg(number) : "step size α");
    if (record().move == Move::Free)
        heading().setTitle("Along d");

    std::vector<LegendEntry> entries;
    if (record().delta < infinity)
        entries.push_back({.text = "W − γασ", .line = linePen(theme().reference)});
    if (hasMonotoneLine())
        entries.push_back({.text = "monotone", .line = linePen(theme().muted, 1.2, Qt::DashLine)});
    if (std::ranges::any_of(profile()->curve, isUndefined))
        entries.push_back({"undefined", Mark::Square, theme().tint(theme().muted, 0.4)});
    if (viewport().width() > 560 * unit() && record().move == Move::Free) {
        entries.push_back({"free step", Mark::Ring, theme().accent});
    } else if (viewport().width() > 560 * unit()) {
        entries.push_back({"rejected", Mark::Cross, theme().failure});
        entries.push_back({"accepted", Mark::Disc, theme().success});
    }
    heading().setLegend(std::move(entries));
}

double LineSearchPlot::marginAt(double alpha) const
{
    const Options options = stageOptions(m_line->question()->setup.options, record().stage);
    return options.gamma * alpha * record().direction->sigma;
}

QPolygonF LineSearchPlot::acceptanceLine(double from) const
{

    QPolygonF line;
    for (int i = 0; i <= 40 && std::isfinite(marginAt(1)); ++i) {
        const double position = xAxis->range().lower + xAxis->range().size() * i / 40;
        line << pixelAt(position, decadesOf(from - marginAt(profile()->alphaAt(position))));
    }
    return line;
}

QPointF LineSearchPlot::trialPixel(const Trial& trial) const
{
    const QPointF pixel = pixelAt(profile()->positionOf(trial.alpha), decadesOf(trial.theta));
    const double inset = 5 * unit();
    return {pixel.x(),
            std::max(axisRect()->top() + inset, std::min(pixel.y(), axisRect()->bottom() - inset))};
}

void LineSearchPlot::paint(QCPPainter& painter) const
{
    if (!profile())
        return;
    const QPolygonF reference = acceptanceLine(record().W);
    if (hasMonotoneLine()) {
        const QPolygonF monotone = acceptanceLine(record().theta);
        QPolygonF between = reference;
        std::ranges::reverse_copy(monotone, std::back_inserter(between));
        QColor wash = theme().reference;
        wash.setAlphaF(0.13F);
        painter.setPen(Qt::NoPen);
        painter.setBrush(wash);
        painter.drawPolygon(between);
        painter.setPen(linePen(theme().muted, 1.2, Qt::DashLine));
        painter.drawPolyline(monotone);

        const QRectF band = between.boundingRect().adjusted(6, 2, 0, 0);
        painter.setFont(smallFont());
        painter.setPen(theme().legible(theme().reference));
        if (!monotone.isEmpty() && monotone[0].y() - band.top() > fontMetrics().height() + 3)
            painter.drawText(band, Qt::AlignTop, "what the memory lets through");
    }
    painter.setPen(linePen(theme().reference));
    if (record().delta < infinity)
        painter.drawPolyline(reference);
    paintCurve(painter);
    paintTrials(painter);
}

void LineSearchPlot::paintCurve(QCPPainter& painter) const
{
    const QList<QPointF>& curve = profile()->curve;

    for (auto first = curve.begin(); first != curve.end();) {
        const auto gap = std::find_if(first, curve.end(), isUndefined);
        QList<QLineF> segments;
        for (; first != gap && first + 1 != gap; ++first)
            segments.emplace_back(pixelAt(first[0].x(), decadesOf(first[0].y())),
                                  pixelAt(first[1].x(), decadesOf(first[1].y())));
        painter.setPen(QPen(theme().accent, 1.8 * unit()));
        painter.drawLines(segments);
        if (gap == curve.end())
            break;

        first = std::find_if_not(gap, curve.end(), isUndefined);
        const QRectF stretch(
            pixelAt(gap->x(), yAxis->range().upper),
            pixelAt((first == curve.end() ? first - 1 : first)->x(), yAxis->range().lower));
        painter.fillRect(stretch, QBrush(theme().tint(theme().muted, 0.4), Qt::BDiagPattern));
    }
}

void LineSearchPlot::paintTrials(QCPPainter& painter) const
{
    const std::vector<Trial>& trials = profile()->trials;
    const double size = trials.size() > 20 ? 6 : 10;
    for (const Trial& trial : trials) {
        const bool isTaken = trial.alpha == record().alpha;
        const QColor taken = record().move == Move::Free ? theme().accent : theme().success;
        Mark shape = isTaken ? Mark::Disc : Mark::Cross;
        if (!yAxis->range().contains(decadesOf(trial.theta)))
            shape = decadesOf(trial.theta) > yAxis->range().upper ? Mark::Above : Mark::Below;
        else if (record().move == Move::Free)
            shape = Mark::Ring;
        mark(painter, shape, isTaken ? taken : theme().failure, isTaken ? 10 : size,
             trialPixel(trial));
    }
}

QStringList LineSearchPlot::describe(const QPointF& pixel) const
{
    if (!profile())
        return {};
    const std::vector<Trial>& trials = profile()->trials;
    const auto nearest = std::ranges::min_element(trials, {}, [&](const Trial& trial) {
        return std::abs(trialPixel(trial).x() - pixel.x());
    });
    QString title = QString("Trial %1: %2")
                        .arg(nearest - trials.begin() + 1)
                        .arg(nearest->alpha == record().alpha ? "accepted" : "rejected");
    if (record().move == Move::Free)
        title = "Free step: not checked";
    const double margin = marginAt(nearest->alpha);
    return {title, "α\t" + displayText(nearest->alpha), "θ\t" + displayText(nearest->theta, 6),
            "W − γασ\t" + displayText(record().W - margin, 6),
            "monotone\t" + displayText(record().theta - margin, 6)};
}

} // namespace nms
