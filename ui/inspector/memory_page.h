#pragma once

#include <QWidget>

class QLabel;

namespace nms {

class Lab;

/// The memory behind W at the selected step, as a plot and in words.
class MemoryPage : public QWidget {
public:
    explicit MemoryPage(Lab& lab);

private:
    void follow();

    Lab& m_lab;
    QLabel* m_story;
};

} // namespace nms
