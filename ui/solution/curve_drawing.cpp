#include "ui/plots/tickers.h"
#include "ui/solution/drawing.h"
#include "ui/theme/theme.h"

namespace nms {
namespace {

/// The values over their index, in front of the bounds and of the solution that the run finds.
class CurveDrawing : public Drawing {
public:
    using Drawing::Drawing;

    void layOut(int /*headingHeight*/) override
    {
        const QRect& extent = group().extent;
        const double margin = std::max(0.4, 0.01 * extent.width());
        plot().xAxis->setRange(extent.left() - margin, extent.right() + margin);
        plot().xAxis->setTicker(QSharedPointer<IntegerTicker>::create());
        plot().xAxis->setLabel(group().isIndexed ? "index" : "position among the unknowns");
        plot().yAxis->setRange(scale().lower - 0.05 * scale().size(),
                               scale().upper + 0.05 * scale().size());
        plot().yAxis->setTicker(QSharedPointer<NumberTicker>::create());
        plot().yAxis->grid()->setVisible(true);
        // Fixed, so that the curve keeps its place as the labels change from step to step.
        plot().axisRect()->setMinimumMargins(
            {QFontMetrics(plot().smallFont()).horizontalAdvance("−0.0e−00"),
             plot().fontMetrics().height() / 2, 8, 0});
    }

    std::vector<LegendEntry> legend(const QString& atBound) const override
    {
        std::vector<LegendEntry> entries;
        if (solution())
            entries.push_back({.text = "solution", .line = solutionPen()});
        if (showsBounds())
            entries.push_back({atBound, Mark::Disc, theme().reference, boundPen()});
        return entries;
    }

    void paint(QCPPainter& painter) const override
    {
        const std::vector<int>& variables = group().variables;
        if (solution())
            trace(painter, solutionPen(), [&](int k) { return (*solution())[variables[k]]; });
        for (const auto side : {&Bounds::lower, &Bounds::upper}) {
            if (showsBounds())
                trace(painter, boundPen(),
                      [&](int k) { return picture().problem().bounds()[variables[k]].*side; });
        }
        if (group().isIndexed)
            trace(painter, plot().linePen(theme().accent),
                  [&](int k) { return picture().hasValueAt(k) ? picture().values[k] : infinity; });

        const bool isRoomy = plot().axisRect()->width() > 7 * plot().unit() * count();
        const double size = (isRoomy ? 6 : 4) * plot().unit();
        QPoint last;
        for (int k = 0; k < count(); ++k) {
            const bool isAtBound = picture().isAtBound[k];
            if (!std::isfinite(picture().values[k]) || !picture().hasValueAt(k)
                || (group().isIndexed && !isRoomy && !isAtBound))
                continue;
            if (const QPointF pixel = pixelOf(k, picture().values[k]);
                std::exchange(last, pixel.toPoint()) != pixel.toPoint())
                drawMark(painter,
                         {Mark::Disc, isAtBound ? theme().reference : theme().accent, size}, pixel);
        }
    }

    std::optional<int> positionAt(const QPointF& pixel) const override
    {
        const auto distance = [at = plot().xAxis->pixelToCoord(pixel.x())](QPoint place) {
            return std::abs(place.x() - at);
        };
        return std::ranges::min_element(group().places, {}, distance) - group().places.begin();
    }

private:
    const std::vector<double>* solution() const
    {
        const std::shared_ptr<const Run>& run = picture().backdrop->finished;
        const bool isShown = picture().shown == Shown::Value && group().isIndexed && run
                             && run->result->outcome.isTrueSolution();
        return isShown ? &run->result->outcome.x : nullptr;
    }

    bool showsBounds() const
    {
        return std::ranges::any_of(
            group().variables, [this](int i) { return !picture().problem().bounds()[i].isFree(); });
    }

    QPen solutionPen() const { return plot().linePen(theme().tint(theme().success, 0.35), 5); }

    std::optional<QPen> boundPen() const
    {
        return picture().shown == Shown::Value && group().isIndexed
                   ? std::optional(plot().linePen(theme().reference, 1))
                   : std::nullopt;
    }

    QPointF pixelOf(int k, double value) const
    {
        return {plot().xAxis->coordToPixel(group().places[k].x()),
                pixelAlong(*plot().yAxis, value)};
    }

    /// It breaks off where a value is not finite. Points within a pixel's width of one another
    /// become one upright stroke, which keeps every spike.
    void trace(QCPPainter& painter, const std::optional<QPen>& pen,
               const std::function<double(int)>& valueAt) const
    {
        if (!pen)
            return;
        QList<QLineF> lines;
        QPointF last;
        bool isJoined = false;
        QLineF stroke;
        for (int k = 0; k < count(); ++k) {
            const double value = valueAt(k);
            if (!std::isfinite(value)) {
                isJoined = false;
                continue;
            }
            const QPointF next = pixelOf(k, value);
            if (isJoined && next.x() - stroke.x1() < 1) {
                stroke.setPoints({stroke.x1(), std::min(stroke.y1(), next.y())},
                                 {stroke.x1(), std::max(stroke.y2(), next.y())});
                last.setY(next.y());
                lines.back() = stroke;
                continue;
            }
            stroke = {next, next};
            lines << QLineF(isJoined ? last : next, next) << stroke;
            last = next;
            isJoined = true;
        }
        painter.setPen(*pen);
        painter.drawLines(lines);
    }
};

} // namespace

std::unique_ptr<Drawing> curveDrawing(Plot& plot, const PointPicture& picture, QCPRange scale)
{
    return std::make_unique<CurveDrawing>(plot, picture, scale);
}

} // namespace nms
