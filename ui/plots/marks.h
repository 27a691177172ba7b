#pragma once

#include <qcustomplot.h>

namespace nms {

/// The shapes of points. Like the colours, each has one meaning in all plots.
enum class Mark {
    Disc,   ///< checked, or accepted
    Ring,   ///< unchecked, or free
    Square, ///< searched; in a legend, an area
    Cross,  ///< rejected
    Star,   ///< a solution
    Hatch,  ///< an area that is undecided
    Below,  ///< off the scale, at its lower edge
    Above,  ///< off the scale or undefined, at its upper edge
};

struct MarkStyle {
    Mark shape = Mark::Disc;
    QColor colour;
    double size = 0; ///< the diameter in pixels
};

void drawMark(QCPPainter& painter, const MarkStyle& mark, const QPointF& position);

} // namespace nms
