#pragma once

#include <QWidget>

namespace nms {

class Lab;

/// Says what to sweep, what to measure and from which starts, as two lines of a sentence.
class SweepForm : public QWidget {
public:
    explicit SweepForm(Lab& lab);
};

} // namespace nms
