#pragma once

#include <QRect>

class QPainter;
class QStyleOption;
class QStyleOptionProgressBar;
class QStyleOptionSlider;
class QStyleOptionTab;

// How FlatStyle draws each part of a control.

namespace nms::flat {

void drawField(QPainter& painter, const QStyleOption& option, bool isInvalid);
void drawButton(QPainter& painter, const QStyleOption& option);
void drawToolButton(QPainter& painter, const QStyleOption& option);
void drawFocusRing(QPainter& painter, const QStyleOption& option);
void drawCheckBox(QPainter& painter, const QStyleOption& option);
void drawComboBox(QPainter& painter, const QStyleOption& option);
void drawSlider(QPainter& painter, const QStyleOptionSlider& option, const QRect& handle);
void drawScrollBar(QPainter& painter, const QStyleOptionSlider& option, const QRect& handle);
void drawProgressBar(QPainter& painter, const QStyleOptionProgressBar& option);
void drawTab(QPainter& painter, const QStyleOptionTab& option);

} // namespace nms::flat
