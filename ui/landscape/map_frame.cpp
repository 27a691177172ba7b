#include "ui/landscape/map_frame.h"

#include "solver/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace nms {

QPointF MapFrame::toPixel(const QPointF& position) const
{
    return {area.x() + (position.x() - window.left()) / window.width() * area.width(),
            area.y() + (window.bottom() - position.y()) / window.height() * area.height()};
}

QRectF MapFrame::toPixels(const QRectF& part) const
{
    return {toPixel(part.bottomLeft()), toPixel(part.topRight())};
}

QPointF MapFrame::toPosition(const QPointF& pixel) const
{
    return {window.left() + (pixel.x() - area.x()) / area.width() * window.width(),
            window.bottom() - (pixel.y() - area.y()) / area.height() * window.height()};
}

QPointF MapFrame::rounded(const QPointF& position) const
{
    const auto toDecimals = [](double value, double perPixel) {
        const double last = std::pow(10, std::floor(std::log10(perPixel)));
        // Through text, to the double that the short decimal stands for; + 0 turns −0 into 0.
        return parseNumber(roundedText(std::round(value / last) * last, 15)).value_or(value) + 0.0;
    };
    return {toDecimals(position.x(), window.width() / area.width()),
            toDecimals(position.y(), window.height() / area.height())};
}

QPointF MapFrame::nearestInside(const QPointF& pixel) const
{
    return {std::clamp<double>(pixel.x(), area.x(), area.x() + area.width()),
            std::clamp<double>(pixel.y(), area.y(), area.y() + area.height())};
}

// Liang and Barsky's method.
std::optional<QLineF> MapFrame::clipped(const QLineF& line) const
{
    const QRectF room = area.adjusted(-20, -20, 20, 20);
    if (!std::isfinite(line.dx()) || !std::isfinite(line.dy()))
        return std::nullopt;
    // Measured from the nearer end, since the other may be so far that the area is lost in
    // rounding.
    if ((line.p1() - room.center()).manhattanLength()
        > (line.p2() - room.center()).manhattanLength()) {
        const std::optional<QLineF> reverse = clipped({line.p2(), line.p1()});
        return reverse ? std::optional(QLineF(reverse->p2(), reverse->p1())) : std::nullopt;
    }

    double enters = 0;
    double leaves = 1;
    const auto narrow = [&](double from, double change, double low, double high) {
        if (change == 0) {
            leaves = from < low || from > high ? -1 : leaves;
            return;
        }
        enters = std::max(enters, ((change > 0 ? low : high) - from) / change);
        leaves = std::min(leaves, ((change > 0 ? high : low) - from) / change);
    };
    narrow(line.x1(), line.dx(), room.left(), room.right());
    narrow(line.y1(), line.dy(), room.top(), room.bottom());
    if (enters >= leaves)
        return std::nullopt;
    const QLineF part(line.pointAt(enters), line.pointAt(leaves));
    return part.length() <= room.width() + room.height() ? std::optional(part) : std::nullopt;
}

bool MapFrame::shows(const QPointF& position) const
{
    return position.x() >= window.left() && position.x() <= window.right()
           && position.y() >= window.top() && position.y() <= window.bottom();
}

} // namespace nms
