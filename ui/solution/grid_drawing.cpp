#include "ui/plots/tickers.h"
#include "ui/solution/drawing.h"
#include "ui/theme/theme.h"

#include <ranges>

namespace nms {
namespace {

using ColourRamp = std::array<QRgb, 255>;

ColourRamp rampThrough(const QList<QColor>& stops)
{
    ColourRamp ramp{};
    for (std::size_t level = 0; level < ramp.size(); ++level) {
        const double place = static_cast<double>(level * (stops.size() - 1)) / (ramp.size() - 1);
        const auto stop = std::min<qsizetype>(qFloor(place), stops.size() - 2);
        ramp.at(level) =
            blend(stops[stop], stops[stop + 1], place - static_cast<double>(stop)).rgb();
    }
    return ramp;
}

/// Values have van der Walt and Smith's viridis, whose lightness rises evenly. A residual or a
/// step has a sign, and fades into the canvas at 0.
ColourRamp rampFor(Shown shown)
{
    if (shown == Shown::Value)
        return rampThrough({0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962,
                            0xADDC30, 0xFDE725});
    return rampThrough({theme().failure, theme().panel, theme().accent});
}

/// A heat map, with the first index across. A line runs round the cells that are at their bound.
class GridDrawing : public Drawing {
public:
    GridDrawing(Plot& plot, const PointPicture& picture, QCPRange scale)
        : Drawing(plot, picture, scale),
          m_ramp(rampFor(picture.shown)),
          m_extent(picture.group().extent),
          m_positions(std::size_t{1} * m_extent.width() * m_extent.height(), -1)
    {
        for (int k = 0; k < count(); ++k)
            m_positions[cellOf(group().places[k])] = k;
    }

    void layOut(int headingHeight) override
    {
        plot().xAxis->setRange(m_extent.left() - 0.5, m_extent.right() + 0.5);
        plot().yAxis->setRange(m_extent.top() - 0.5, m_extent.bottom() + 0.5);
        plot().xAxis->setLabel("first index");
        plot().yAxis->setLabel("second index");
        for (QCPAxis* axis : {plot().xAxis, plot().yAxis})
            axis->setTicker(QSharedPointer<IntegerTicker>::create());
        plot().yAxis2->setVisible(true);
        plot().yAxis2->setBasePen(Qt::NoPen);
        plot().yAxis2->setTicker(QSharedPointer<NumberTicker>::create());
        plot().yAxis2->setTickLabels(true);
        plot().yAxis2->setRange(scale());
        plot().yAxis2->setOffset(2 * barWidth());

        // Cells are square, unless that would leave a thin strip.
        const QFontMetrics metrics(plot().smallFont());
        const QMargins least(
            metrics.height() + metrics.horizontalAdvance(QString::number(m_extent.bottom())) + 10,
            metrics.height() / 2, 2 * barWidth() + metrics.horizontalAdvance(" −0.0e−00"),
            2 * metrics.height() + 8);
        const QSize room =
            (plot().viewport().marginsRemoved(plot().plotLayout()->margins() + least).size()
             - QSize(0, headingHeight))
                .expandedTo({8, 8});
        const QSize spare =
            room - m_extent.size().scaled(room, Qt::KeepAspectRatio).expandedTo(room * 0.4);
        plot().axisRect()->setAutoMargins(QCP::msNone);
        plot().axisRect()->setMinimumMargins({});
        plot().axisRect()->setMargins(
            least + QMargins(spare.width(), spare.height(), spare.width(), spare.height()) / 2);
    }

    std::vector<LegendEntry> legend(const QString& atBound) const override
    {
        if (!picture().problem().hasBounds())
            return {};
        return {{atBound}};
    }

    void paint(QCPPainter& painter) const override
    {
        QImage cells(m_extent.size(), QImage::Format_RGB32);
        cells.fill(theme().canvas);
        for (int k = 0; k < count(); ++k) {
            const QPoint place = group().places[k];
            if (picture().hasValueAt(k))
                cells.setPixel(place.x() - m_extent.left(), m_extent.bottom() - place.y(),
                               colourOf(picture().values[k]));
        }
        // Enlarged here, since viewers of PDF and SVG blur the pixels of a small image.
        const int zoom =
            plot().isFigure() ? std::max(1, 1000 / std::max(cells.width(), cells.height())) : 1;
        painter.drawImage(QRectF(pixelOf(m_extent.left() - 0.5, m_extent.bottom() + 0.5),
                                 pixelOf(m_extent.right() + 0.5, m_extent.top() - 0.5)),
                          cells.scaled(zoom * cells.size()));
        if (picture().atBound > 0) {
            paintOutline(painter);
            nameTheRegion(painter);
        }
    }

    void paintMargin(QCPPainter& painter) const override
    {
        QImage ramp(1, static_cast<int>(m_ramp.size()), QImage::Format_RGB32);
        for (int level = 0; level < ramp.height(); ++level)
            ramp.setPixel(0, ramp.height() - 1 - level, m_ramp.at(level));
        const QRect area = plot().axisRect()->rect();
        painter.drawImage(QRect(area.right() + barWidth(), area.top(), barWidth(), area.height()),
                          ramp);
    }

    std::optional<int> positionAt(const QPointF& pixel) const override
    {
        return positionOf({qRound(plot().xAxis->pixelToCoord(pixel.x())),
                           qRound(plot().yAxis->pixelToCoord(pixel.y()))});
    }

private:
    int barWidth() const { return qRound(10 * plot().unit()); }

    std::size_t cellOf(QPoint place) const
    {
        place -= m_extent.topLeft();
        return std::size_t{1} * place.y() * m_extent.width() + place.x();
    }

    std::optional<int> positionOf(QPoint place) const
    {
        const int position = m_extent.contains(place) ? m_positions[cellOf(place)] : -1;
        return position < 0 ? std::nullopt : std::optional(position);
    }

    bool isAtBound(QPoint place) const
    {
        const std::optional<int> position = positionOf(place);
        return position && picture().isAtBound[*position];
    }

    QPointF pixelOf(double i, double j) const
    {
        return {plot().xAxis->coordToPixel(i), plot().yAxis->coordToPixel(j)};
    }

    QRgb colourOf(double value) const
    {
        if (std::isnan(value))
            return theme().muted.rgb();
        const double share = std::clamp((value - scale().lower) / scale().size(), 0.0, 1.0);
        return m_ramp.at(qRound(share * static_cast<double>(m_ramp.size() - 1)));
    }

    void paintOutline(QCPPainter& painter) const
    {
        QList<QLineF> edges;
        for (const QPoint& place : group().places) {
            for (const QPoint side : {QPoint(1, 0), QPoint(0, 1), QPoint(-1, 0), QPoint(0, -1)}) {
                if (!isAtBound(place) || isAtBound(place + side))
                    continue;
                const QPointF from = place + QPointF(side + side.transposed()) / 2;
                const QPointF to = place + QPointF(side - side.transposed()) / 2;
                edges << QLineF(pixelOf(from.x(), from.y()), pixelOf(to.x(), to.y()));
            }
        }
        QPen pen = plot().linePen(picture().shown == Shown::Value ? Qt::white : theme().ink, 1.6);
        pen.setCapStyle(Qt::SquareCap); // thousands of round ends would slow the scrubbing
        painter.setPen(pen);
        painter.drawLines(edges);
    }

    /// Which side of the line is meant: the words stand in the cell that lies deepest inside.
    void nameTheRegion(QCPPainter& painter) const
    {
        std::vector<int> depths(m_positions.size());
        const auto depthAt = [&](QPoint place) {
            return isAtBound(place) ? depths[cellOf(place)] : 0;
        };
        const QList<QPoint>& places = group().places;
        for (const QPoint& place : places)
            depths[cellOf(place)] =
                1 + std::min(depthAt(place - QPoint(1, 0)), depthAt(place - QPoint(0, 1)));
        for (const QPoint& place : std::views::reverse(places))
            depths[cellOf(place)] =
                std::min({depths[cellOf(place)], 1 + depthAt(place + QPoint(1, 0)),
                          1 + depthAt(place + QPoint(0, 1))});
        const QPoint deepest = *std::ranges::max_element(places, {}, depthAt);

        const QString words = "at bound";
        QRectF box(QPointF(), QFontMetricsF(plot().smallFont()).size(0, words));
        box.moveCenter(pixelOf(deepest.x(), deepest.y()));
        for (const QPointF corner :
             {box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()}) {
            if (const std::optional<int> position = positionAt(corner);
                !position || !picture().isAtBound[*position])
                return;
        }
        painter.setFont(plot().smallFont());
        painter.setPen(qGray(colourOf(picture().values[*positionOf(deepest)])) < 135
                           ? QColor(Qt::white)
                           : lightTheme().ink);
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, words);
    }

    ColourRamp m_ramp;
    QRect m_extent;
    std::vector<int> m_positions; ///< in the group, of each cell; −1 where the array has a hole
};

} // namespace

std::unique_ptr<Drawing> gridDrawing(Plot& plot, const PointPicture& picture, QCPRange scale)
{
    return std::make_unique<GridDrawing>(plot, picture, scale);
}

} // namespace nms
