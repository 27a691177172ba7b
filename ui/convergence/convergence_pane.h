#pragma once

#include <QWidget>

namespace nms {

class Lab;

/// The lanes or, when runs are compared by cost, the cost plot, and their buttons.
class ConvergencePane : public QWidget {
public:
    explicit ConvergencePane(Lab& lab);
};

} // namespace nms
