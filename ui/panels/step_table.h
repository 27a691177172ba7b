#pragma once

#include <QTableView>

namespace nms {

class Lab;

/// A row for each step that playback has revealed. Its current row is the selected step.
class StepTable : public QTableView {
public:
    explicit StepTable(Lab& lab);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class Rows;

    void fitColumns();
    void followPlayback();

    Lab& m_lab;
    Rows* m_rows;
    bool m_isFollowing = false;
};

} // namespace nms
