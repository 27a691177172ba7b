#pragma once

#include <QLineF>
#include <QRect>

#include <optional>

namespace nms {

/// A window of the plane, laid on a rectangle of pixels.
struct MapFrame {
    QRectF window; ///< its top() is its lowest value
    QRect area;

    QPointF toPixel(const QPointF& position) const;
    QRectF toPixels(const QRectF& part) const;
    QPointF toPosition(const QPointF& pixel) const;

    /// The position, with no more decimals than a pixel can tell apart.
    QPointF rounded(const QPointF& position) const;

    /// The pixel of the area that is nearest to this one.
    QPointF nearestInside(const QPointF& pixel) const;

    /// What lies in or near the area of a line of pixels. Qt would draw all of it, dash by dash.
    std::optional<QLineF> clipped(const QLineF& line) const;

    bool shows(const QPointF& position) const;
};

} // namespace nms
