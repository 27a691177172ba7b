#pragma once

#include <QPointF>
#include <QStringList>

class QPainter;

namespace nms {

class Plot;

/// A box of text beside a point, kept inside the plot: the read-out under the pointer. The first
/// line is its title; a tab in any other line starts a right-aligned value.
void drawCallout(QPainter& painter, const Plot& plot, const QPointF& anchor,
                 const QStringList& lines);

} // namespace nms
