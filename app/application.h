#pragma once

#include <memory>

class QApplication;

namespace nms {

enum class Display { Needed, None };

/// Starts Qt for a command that draws. If a display is needed and there is none, the program ends
/// with a message.
std::unique_ptr<QApplication> startApplication(Display display);

} // namespace nms
