#pragma once

#include "ui/lessons/lesson_file.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace nms {

class Lab;

/// Shows a lesson page by page, above the workspace. It borrows the document, so closing it brings
/// the user's work back. It is hidden while there is no lesson.
class LessonBar : public QWidget {
    Q_OBJECT

public:
    explicit LessonBar(Lab& lab);

    void open(Lesson lesson);
    bool isOpen() const { return m_lesson.has_value(); }

    /// Does nothing past either end.
    void turnPage(int pages);

    void offerLessons();

signals:
    /// For the list of lessons, at this place on the screen.
    void choiceWanted(QPoint place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    const LessonPage& page() const { return m_lesson->pages[m_pageIndex]; }
    void showPage();
    void showWords();
    void fitWords();

    Lab& m_lab;
    std::optional<Lesson> m_lesson;
    int m_pageIndex = 0;
    QLabel* m_title;
    QLabel* m_place;
    QLabel* m_text;
    QLabel* m_invitation;
    QPushButton* m_reset;
    QPushButton* m_back;
    QPushButton* m_next;
};

} // namespace nms
