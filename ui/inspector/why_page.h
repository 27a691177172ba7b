#pragma once

#include <QScrollArea>

class QBoxLayout;
class QLabel;

namespace nms {

class BranchList;
class Lab;
class LineSearchPlot;
class MemoryPlot;

/// The selected step's reason: the branches it took, its story, and its line search. Given the
/// room, it shows the memory too.
class WhyPage : public QScrollArea {
public:
    explicit WhyPage(Lab& lab);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow();
    void arrange();

    Lab& m_lab;
    QLabel* m_heading;
    BranchList* m_branches;
    QLabel* m_story;
    MemoryPlot* m_memory;
    LineSearchPlot* m_search;
    QBoxLayout* m_layout;
};

} // namespace nms
