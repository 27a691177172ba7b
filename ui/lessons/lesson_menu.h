#pragma once

#include <QMenu>

namespace nms {

class LessonBar;

/// The lessons that come with the program, and the way to open one's own.
class LessonMenu : public QMenu {
public:
    LessonMenu(LessonBar& bar, QWidget* parent);

private:
    void listLessons();
    void openLesson(const QString& path);

    LessonBar& m_bar;
};

} // namespace nms
