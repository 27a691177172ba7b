#pragma once

class QWidget;

namespace nms {

/// The content in a frameless area that scrolls up and down when it is too low, never sideways.
QWidget* scrolling(QWidget* content);

} // namespace nms
