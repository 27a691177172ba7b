#pragma once

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace nms {

class Lab;

/// Chooses one axis of the sweep: its option, and beside that its values as --vary takes them.
class AxisPicker : public QWidget {
    Q_OBJECT

public:
    /// Axis 0 runs across. Axis 1 runs up, and may be left out.
    AxisPicker(Lab& lab, int axis);

signals:
    /// Why the values are refused; empty once they no longer are.
    void errorChanged(const QString& message);

private:
    QStringList axisTexts() const;
    void listOptions();
    void showEntry();
    void chooseOption();
    void enterValues();
    void setError(const QString& message);

    Lab& m_lab;
    int m_axis;
    QComboBox* m_option;
    QLineEdit* m_values;
    QStringList m_listedKeys;
};

} // namespace nms
