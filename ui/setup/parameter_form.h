#pragma once

#include "solver/formula/model.h"

#include <QWidget>

namespace nms {

class Lab;
class ValueSlider;

/// A slider for each of the problem's own parameters that has a range.
class ParameterForm : public QWidget {
public:
    explicit ParameterForm(Lab& lab);

private:
    void followModel();
    void addSlider(const Parameter& parameter);
    void setParameter(const std::string& name, double value);
    void showValues();

    Lab& m_lab;
    std::vector<Parameter> m_parameters;
    std::vector<ValueSlider*> m_sliders;
};

} // namespace nms
