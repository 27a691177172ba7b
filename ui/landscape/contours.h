#pragma once

#include "ui/landscape/merit_field.h"

#include <QColor>
#include <QImage>

namespace nms {

/// Contours of log θ as washes of one colour, the stronger the lower, and hatching where θ is
/// undefined. The image is translucent, so it suits any canvas. `scale` is the lines' width.
QImage contourImage(const MeritField& field, QSize size, const QColor& colour, double scale = 1);

/// Of the values of θ on neighbouring contours.
double contourRatio(const MeritField& field);

} // namespace nms
