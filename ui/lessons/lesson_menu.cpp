#include "ui/lessons/lesson_menu.h"

#include "ui/controls/labels.h"
#include "ui/lessons/lesson_bar.h"

#include <QFileDialog>

namespace nms {

LessonMenu::LessonMenu(LessonBar& bar, QWidget* parent) : QMenu("&Lessons", parent), m_bar(bar)
{
    connect(this, &QMenu::aboutToShow, this, &LessonMenu::listLessons, Qt::SingleShotConnection);
}

void LessonMenu::listLessons()
{
    for (int number = 1; const QString& path : builtInLessons()) {
        const QString key = number <= 9 ? "&" : ""; // or 1 would stand for 10 and 11 too
        addAction(key + QString::number(number++) + "   " + readLessonFile(path).title, this,
                  [this, path] { openLesson(path); });
    }
    addSeparator();
    addAction("&Open a Lesson…", this, [this] {
        const QString path = QFileDialog::getOpenFileName(parentWidget(), "Open a Lesson", {},
                                                          "Lessons (*.nmslesson);;All files (*)");
        if (!path.isEmpty())
            openLesson(path);
    });
}

void LessonMenu::openLesson(const QString& path)
{
    try {
        m_bar.open(readLessonFile(path));
    } catch (const InputError& error) {
        showErrorBox(*parentWidget(), "Lesson Not Opened", error.what());
    }
}

} // namespace nms
