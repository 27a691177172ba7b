#pragma once

#include "solver/studies/sweep_axis.h"

#include <QFontMetrics>
#include <QMap>

namespace nms {

/// The labels that fit along `length` pixels of an axis, by the index of their value. They are
/// evenly spaced, and the roundest that can be had.
QMap<int, QString> axisLabels(const SweepAxis& axis, double length, Qt::Orientation orientation,
                              const QFontMetrics& metrics);

} // namespace nms
