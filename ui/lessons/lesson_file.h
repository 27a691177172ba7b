#pragma once

#include "ui/experiment/document.h"

// Lessons, in the format of docs/lessons.md.

namespace nms {

struct LessonPage {
    QString title;
    QString text; ///< with {facts} still to be filled in
    QString invitation;
    Work work;
};

struct Lesson {
    QString title;
    std::vector<LessonPage> pages; ///< at least one
};

/// Throws InputError, naming the file and the line.
Lesson readLessonFile(const QString& path);

/// The paths of the lessons that come with the program, in order.
QStringList builtInLessons();

} // namespace nms
