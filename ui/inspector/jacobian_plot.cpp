#include "ui/inspector/jacobian_plot.h"

#include "ui/experiment/lab.h"
#include "ui/experiment/text.h"
#include "ui/plots/plot_heading.h"
#include "ui/plots/tickers.h"
#include "ui/theme/theme.h"

namespace nms {

JacobianPlot::JacobianPlot(Lab& lab)
    : InspectorPlot("Jacobian", lab), m_map(new Computed<StepCopy, JacobianMap>(*this, redraw()))
{
    xAxis->setLabel("variable");
    yAxis->setLabel("equation of H");
    yAxis->setRangeReversed(true);
    yAxis->setTicker(QSharedPointer<IntegerTicker>::create());
    xAxis->grid()->setVisible(false);
    yAxis->grid()->setVisible(false);
}

bool JacobianPlot::request()
{
    return whyNoVectors(lab().selectedStep()).isEmpty()
           && m_map->ask({*lab().runner().run(), lab().playback().step()}, mapJacobian);
}

void JacobianPlot::refresh()
{
    request();
    const QString absence = whyNoVectors(lab().selectedStep());
    m_hasPoint = absence.isEmpty();

    setPlaceholder(m_hasPoint ? m_map->excuse() : absence);
    heading().setTitle("Jacobian");
    heading().setLegend({});
    if (!map())
        return;

    const QString condition = map()->condition ? displayText(*map()->condition) : "…";
    heading().setTitle(
        QString("J at step %1: condition number %2").arg(m_map->question()->number).arg(condition));
    std::vector<LegendEntry> entries;
    if (map()->most > 0) {
        entries = {{"positive", Mark::Square, colourOf(map()->most)},
                   {"negative", Mark::Square, colourOf(-map()->most)}};
    }
    if (map()->least < map()->most)
        entries.push_back(
            {"size " + displayText(map()->least, 2) + " to " + displayText(map()->most, 2)});
    if (map()->hasUndefined)
        entries.push_back({"not finite", Mark::Square, colourOf(infinity)});
    heading().setLegend(std::move(entries));
    labelAxes();
}

void JacobianPlot::labelAxes()
{
    const int n = problem().size();
    xAxis->setRange(0.5, map()->side * map()->block + 0.5);
    yAxis->setRange(xAxis->range());
    yAxis->ticker()->setTickCount(n <= 10 ? 10 : 6);

    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    int widest = 0;
    for (int i = 0; i < std::min(n, 40); ++i) {
        names->addTick(i + 1, toQt(problem().variableName(i)));
        widest = std::max(widest, fontMetrics().horizontalAdvance(names->ticks().last()));
    }
    if (n <= 40 && n * (widest + 4) < viewport().width() - 70)
        xAxis->setTicker(names);
    else
        xAxis->setTicker(QSharedPointer<IntegerTicker>::create());
}

QColor JacobianPlot::colourOf(double entry) const
{
    if (entry == 0)
        return theme().canvas;
    if (!std::isfinite(entry))
        return theme().muted;
    const double reach = map()->side > 8 ? 0.78 : 0.44; // large cells, with numbers in them
    return blend(theme().canvas, entry > 0 ? theme().accent : theme().failure,
                 0.16 + reach * map()->strengthOf(entry));
}

void JacobianPlot::paint(QCPPainter& painter) const
{
    if (!map())
        return;
    const int side = map()->side;
    const QRectF area = axisRect()->rect();
    if (side > 24) {
        QImage image(side, side, QImage::Format_RGB32);
        for (int cell = 0; cell < side * side; ++cell)
            image.setPixelColor(cell % side, cell / side, colourOf(map()->cells[cell]));
        painter.drawImage(area, image);
        return;
    }
    const QSizeF size = area.size() / side;
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column)
            paintCell(painter,
                      {area.topLeft() + QPointF(column * size.width(), row * size.height()), size},
                      map()->at(row, column));
    }
}

void JacobianPlot::paintCell(QCPPainter& painter, const QRectF& place, double entry) const
{
    const QColor colour = entry == 0 ? theme().panel : colourOf(entry);
    painter.fillRect(place.adjusted(1, 1, 0, 0).toRect(), colour);

    const QFontMetricsF metrics(smallFont());
    if (metrics.height() > place.height() || metrics.horizontalAdvance("−0.00") > place.width())
        return;
    QString text = displayText(entry);
    for (int digits = 2; digits >= 0 && metrics.horizontalAdvance(text) > place.width() - 3;
         --digits)
        text = digits > 0 ? displayText(entry, digits) : "";
    painter.setFont(smallFont());
    painter.setPen(qGray(colour.rgb()) < 135 ? QColor(Qt::white) : lightTheme().ink);
    if (entry == 0)
        painter.setPen(theme().muted);
    painter.drawText(place, Qt::AlignCenter, text);
}

QStringList JacobianPlot::describe(const QPointF& pixel) const
{
    if (!map())
        return {};
    const int block = map()->block;
    const auto cellAlong = [&](const QCPAxis& axis, double at) {
        return std::clamp(qFloor((axis.pixelToCoord(at) - 0.5) / block), 0, map()->side - 1);
    };
    const int row = cellAlong(*yAxis, pixel.y());
    const int column = cellAlong(*xAxis, pixel.x());
    const QString value = displayText(map()->at(row, column), 6);
    if (block == 1)
        return {QString("∂H%1 / ∂%2").arg(row + 1).arg(toQt(problem().variableName(column))),
                value};
    const auto span = [&](int cell) {
        return QString("%1–%2")
            .arg(cell * block + 1)
            .arg(std::min((cell + 1) * block, problem().size()));
    };
    return {"Largest of a block", "equations\t" + span(row), "variables\t" + span(column),
            "entry\t" + value};
}

} // namespace nms
