#pragma once

#include <QWidget>

class QLabel;
class QScrollArea;
class QTableView;

namespace nms {

class Lab;

/// Where the run ended: x beside F, each bound's state, and the remarks on a solution.
class SolutionTable : public QWidget {
public:
    explicit SolutionTable(Lab& lab);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Rows;

    void showResult();
    void copyPoint() const;

    Lab& m_lab;
    Rows* m_rows;
    QTableView* m_table;
    QLabel* m_remarks;
    QScrollArea* m_notes;
};

} // namespace nms
