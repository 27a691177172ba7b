#include "ui/benchmark/agreement_plot.h"

#include "ui/benchmark/contender_pens.h"
#include "ui/benchmark/report_runs.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/sketch.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

constexpr std::array algorithmMarks{Mark::Disc, Mark::Square, Mark::Ring};

QColor algorithmColour(int column)
{
    return methodPen(reportMethods[column]).color();
}

} // namespace

AgreementPlot::AgreementPlot(const ReportRuns& runs)
    : Plot("Our Jacobians against the report's"), m_runs(runs)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const int count : {1, 2, 5, 10, 20, 50, 100, 200, 500})
        ticker->addTick(std::log10(count), QString::number(count));
    xAxis->setTicker(ticker);
    yAxis->setTicker(ticker);
    xAxis->setLabel("Jacobians in the report");
    yAxis->setLabel("Jacobians here");
    new Sketch(*axisRect(), "main", [this](QCPPainter& painter) { drawPoints(painter); });
    connect(&runs, &ReportRuns::changed, this, &Plot::invalidate);
}

void AgreementPlot::refresh()
{
    m_points.clear();
    QCPRange range(1, 1.5);
    for (const auto& [cell, outcome] : m_runs.computed()) {
        if (outcome.status != Status::Solved || !cell.reported()
            || reportTables()[cell.table].isStandIn)
            continue;
        const QPointF logarithms(std::log10(cell.reported()->jacobians),
                                 std::log10(std::max(1, outcome.counts.jacobians)));
        m_points.push_back({logarithms, cell.column, outcome.caveat.has_value()});
        range.expand(logarithms.x());
        range.expand(logarithms.y());
    }
    for (QCPAxis* axis : {xAxis, yAxis})
        axis->setRange(range.lower - 0.1, range.upper + 0.1);
    setPlaceholder(m_points.empty() ? "No cells have been computed yet." : "");

    std::vector<LegendEntry> entries;
    entries.reserve(reportMethods.size() + 2);
    for (int column = 0; column < std::ssize(reportMethods); ++column) {
        entries.push_back({Contender::forMethod(reportMethods[column]).label,
                           algorithmMarks[column], algorithmColour(column)});
    }
    entries.push_back({"caveat", Mark::Ring, theme().reference});
    entries.push_back({.text = "equal counts", .line = linePen(theme().muted, 1)});
    heading().setLegend(entries);
}

void AgreementPlot::drawPoints(QCPPainter& painter) const
{
    painter.setPen(linePen(theme().muted, 1));
    painter.drawLine(QLineF(axisRect()->bottomLeft(), axisRect()->topRight()));
    for (const bool isRing : {true, false}) {
        for (const Point& point : m_points) {
            const QPointF pixel(xAxis->coordToPixel(point.logarithms.x()),
                                yAxis->coordToPixel(point.logarithms.y()));
            if (!isRing) {
                drawMark(
                    painter,
                    {algorithmMarks[point.column], algorithmColour(point.column), 7.5 * unit()},
                    pixel);
            } else if (point.hasCaveat) {
                painter.setPen(linePen(theme().reference, 1.3));
                painter.setBrush(Qt::NoBrush);
                painter.drawEllipse(pixel, 7 * unit(), 7 * unit());
            }
        }
    }
}

} // namespace nms
