#pragma once

#include "solver/formula/model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLayout;
class QTableView;

namespace nms {

class ErrorLabel;
class Lab;
class NumberField;
class StartTable;

/// The problem's starts, and the chosen one's components: in fields if they are few, else in a
/// table. A vector pasted into any of them replaces the whole start.
class StartForm : public QWidget {
public:
    explicit StartForm(Lab& lab);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Component {
        QLabel* name = nullptr;
        NumberField* field = nullptr;
    };

    QLayout* makeFields();
    QWidget* makeTable();
    void followModel();
    void showStart();
    std::vector<double> point() const;
    void paste();
    void setComponent(int index, double value);
    void setPoint(const std::vector<double>& newPoint);

    Lab& m_lab;
    std::shared_ptr<const Model> m_model;
    QComboBox* m_starts;
    ErrorLabel* m_error;
    std::vector<Component> m_components;
    StartTable* m_rows;
    QWidget* m_table;
};

} // namespace nms
