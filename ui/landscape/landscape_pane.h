#pragma once

#include <QWidget>

namespace nms {

class Lab;

/// The landscape or the basins, under a heading with their controls.
class LandscapePane : public QWidget {
    Q_OBJECT

public:
    explicit LandscapePane(Lab& lab);
};

} // namespace nms
