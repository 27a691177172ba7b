#pragma once

#include <QWidget>

namespace nms {

class Lab;

/// The selected step, on a page for each way of looking at it.
class InspectorPane : public QWidget {
    Q_OBJECT

public:
    explicit InspectorPane(Lab& lab);
};

} // namespace nms
