#include "ui/lessons/lesson_bar.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/lab.h"
#include "ui/lessons/run_facts.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace nms {

LessonBar::LessonBar(Lab& lab)
    : m_lab(lab),
      m_title(headingLabel({})),
      m_place(mutedLabel()),
      m_text(noteLabel()),
      m_invitation(noteLabel()),
      m_reset(linkButton("Reset the changed page")),
      m_back(new QPushButton("Back")),
      m_next(new QPushButton("Next"))
{
    setAccessibleName("Lesson");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_title->setMinimumWidth(1);
    m_place->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_text->setAccessibleName("Lesson text");
    m_invitation->setForegroundRole(QPalette::Link);
    m_reset->setToolTip("The text speaks of the page's own set-up, which you have changed");
    QToolButton* leave = iconButton(Glyph::Close, "Leave the lesson, back to your own work");

    QPushButton* others = linkButton("Lessons…");
    connect(others, &QPushButton::clicked, this, &LessonBar::offerLessons);

    auto* top = new QHBoxLayout;
    top->setSpacing(8);
    top->addWidget(m_title);
    top->addSpacing(4);
    top->addWidget(m_place, 1);
    for (QAbstractButton* button :
         std::initializer_list<QAbstractButton*>{m_reset, others, m_back, m_next, leave}) {
        button->setFocusPolicy(Qt::TabFocus);
        top->addWidget(button);
    }
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(16, 7, 10, 10);
    rows->setSpacing(4);
    rows->addLayout(top);
    rows->addWidget(m_text);
    rows->addWidget(m_invitation);

    Document& document = lab.document();
    connect(m_reset, &QPushButton::clicked, this, &LessonBar::showPage);
    connect(m_back, &QPushButton::clicked, this, [this] { turnPage(-1); });
    connect(m_next, &QPushButton::clicked, this, [this] {
        if (m_pageIndex + 1 == std::ssize(m_lesson->pages))
            m_lab.document().takeBack();
        else
            turnPage(1);
    });
    connect(leave, &QToolButton::clicked, &document, &Document::takeBack);
    connect(&document, &Document::loanChanged, this, [this] {
        if (!m_lab.document().isLent())
            m_lesson.reset();
        setVisible(isOpen());
    });
    connect(&lab.runner(), &Runner::changed, this, &LessonBar::showWords);
    connect(&lab.pinnedRuns(), &PinnedRuns::changed, this, &LessonBar::showWords);
    hide();
}

void LessonBar::open(Lesson lesson)
{
    m_lesson = std::move(lesson);
    m_pageIndex = 0;
    showPage();
}

void LessonBar::turnPage(int pages)
{
    if (!isOpen() || m_pageIndex + pages < 0 || m_pageIndex + pages >= std::ssize(m_lesson->pages))
        return;
    m_pageIndex += pages;
    showPage();
}

void LessonBar::offerLessons()
{
    const QWidget& window = *this->window();
    emit choiceWanted(window.mapToGlobal(QPoint(window.width() / 2, 2 * fontMetrics().height())));
}

void LessonBar::showPage()
{
    m_lab.document().lend(page().work, m_lesson->title);
    setFocus(); // so that Space and the arrows reach the playback, as the pages say
    m_title->setText(page().title);
    m_back->setEnabled(m_pageIndex > 0);
    m_next->setText(m_pageIndex + 1 == std::ssize(m_lesson->pages) ? "Finish" : "Next");
    showWords();
}

void LessonBar::showWords()
{
    if (!isOpen())
        return;
    m_text->setText(withFacts(page().text, m_lab));
    m_invitation->setText("Try:  " + withFacts(page().invitation, m_lab));
    m_invitation->setVisible(!page().invitation.isEmpty());
    // The numbers follow a change, but the words around them may no longer hold.
    const bool isChanged = m_lab.document().experiment() != page().work.experiment;
    m_reset->setVisible(isChanged);
    m_text->setForegroundRole(isChanged ? QPalette::PlaceholderText : QPalette::WindowText);
    fitWords();
}

// The bar is as high as its words need at this width. The lesson's name shows only if it fits
// whole.
void LessonBar::fitWords()
{
    if (!isOpen())
        return;
    setFixedHeight(layout()->totalHeightForWidth(width()));
    layout()->activate();
    const QString place = QString("%1 of %2").arg(m_pageIndex + 1).arg(m_lesson->pages.size());
    const QString named = place + " · " + m_lesson->title;
    m_place->setMinimumWidth(fontMetrics().horizontalAdvance(place) + 2);
    m_place->setText(fontMetrics().horizontalAdvance(named) < m_place->width() ? named : place);
}

bool LessonBar::event(QEvent* event)
{
    const bool isHandled = QWidget::event(event);
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        fitWords();
    return isHandled;
}

void LessonBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().tint(theme().accent, 0.07));
    painter.fillRect(0, height() - 1, width(), 1, theme().line);
}

} // namespace nms
