#pragma once

class QScrollArea;
class QWidget;

namespace nms {

/// The content in a frameless area that scrolls up and down when it is too low, never sideways.
QScrollArea* scrolling(QWidget* content);

} // namespace nms
