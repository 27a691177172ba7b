#include "ui/inspector/why_page.h"

#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/lab.h"
#include "ui/inspector/branch_list.h"
#include "ui/inspector/line_search_plot.h"
#include "ui/inspector/memory_plot.h"
#include "ui/inspector/story.h"

namespace nms {
namespace {

QString whyHeading(int number, Move move)
{
    const QString step = QString("Step %1: ").arg(number);
    if (move == Move::Stop)
        return step + "why the run ends";
    return step + (move == Move::Restart ? "why Automatic restarts" : "why this move");
}

} // namespace

WhyPage::WhyPage(Lab& lab)
    : m_lab(lab),
      m_heading(headingLabel({})),
      m_branches(new BranchList),
      m_story(noteLabel()),
      m_memory(new MemoryPlot(lab)),
      m_layout(new QVBoxLayout)
{
    m_heading->setIndent(4);
    m_story->setObjectName("story");
    m_story->setIndent(4);
    m_story->setForegroundRole(QPalette::WindowText);
    m_story->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_story->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_story->setFocusPolicy(Qt::NoFocus);
    m_memory->hide();

    auto* words = new QVBoxLayout;
    words->setContentsMargins(8, 2, 8, 0);
    words->setSpacing(4);
    words->addWidget(m_heading);
    words->addWidget(m_branches);
    words->addWidget(m_story);
    words->addWidget(m_memory, 1);

    // The plot takes what the words leave, and scrolling begins only when that is too little.
    auto* search = new LineSearchPlot(lab);
    search->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    search->setMinimumHeight(118);
    m_layout->setContentsMargins({});
    m_layout->setSpacing(0);
    m_layout->addLayout(words);
    m_layout->addWidget(search, 1);

    auto* content = new QWidget;
    content->setLayout(m_layout);
    setWidget(content);
    useCanvas(*content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName("Why this move");
    connect(&lab.playback(), &Playback::changed, this, &WhyPage::follow);
}

void WhyPage::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    follow();
}

void WhyPage::resizeEvent(QResizeEvent* event)
{
    const int line = fontMetrics().lineSpacing();
    const bool isWide = width() > 45 * line;
    m_layout->setDirection(isWide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_layout->setStretch(0, isWide ? 2 : 0);
    m_layout->setStretch(1, 3);
    m_memory->setVisible(isWide);
    // Room for the usual story, so that the plot keeps still from step to step.
    m_story->setMinimumHeight((height() > 25 * line ? 6 : 4) * line);
    QScrollArea::resizeEvent(event);
}

void WhyPage::follow()
{
    if (!isVisible())
        return;
    const StepRecord* step = m_lab.selectedStep();
    m_branches->light(step);
    if (!step) {
        m_heading->setText("Why this move");
        m_story->setText("Once there is a run, this tells the reason for each of its steps.");
        return;
    }
    const std::shared_ptr<const Run> run = m_lab.runner().run();
    const int number = m_lab.playback().step();
    m_heading->setText(whyHeading(number, step->move));
    m_story->setText((moveStory(*run, number) + " " + directionStory(*run, number)).trimmed());
    setAccessibleDescription(m_story->text());
}

} // namespace nms
