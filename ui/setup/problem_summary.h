#pragma once

#include <QWidget>

class QLabel;

namespace nms {

class Lab;
class MathView;
class ProblemPicker;

/// The problem while it is not being edited: the picker, the equations and what to watch for.
class ProblemSummary : public QWidget {
public:
    explicit ProblemSummary(Lab& lab);

private:
    void showProblem();

    Lab& m_lab;
    ProblemPicker* m_picker;
    MathView* m_equations;
    QLabel* m_about;
};

} // namespace nms
