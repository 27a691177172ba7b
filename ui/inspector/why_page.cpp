#include "ui/inspector/why_page.h"

#include "ui/controls/labels.h"
#include "ui/controls/overlay.h"
#include "ui/controls/parts.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/parting.h"
#include "ui/inspector/branch_list.h"
#include "ui/inspector/line_search_plot.h"
#include "ui/inspector/memory_plot.h"
#include "ui/inspector/parting_story.h"
#include "ui/inspector/story.h"

namespace nms {
namespace {

constexpr int sideMargin = 8;
constexpr int rowGap = 4;

/// A label as high as it is told to be. A layout would have its text laid out at six more widths.
class StoryLabel : public QLabel {
public:
    bool hasHeightForWidth() const override { return false; }
    QSize minimumSizeHint() const override { return {1, minimumHeight()}; }
    QSize sizeHint() const override { return minimumSizeHint(); }
};

QString whyHeading(int number, Move move)
{
    const QString step = QString("Step %1: ").arg(number);
    if (move == Move::Stop)
        return step + "why the run ends";
    return step + (move == Move::Restart ? "why Automatic restarts" : "why this move");
}

/// One for each of the first few pins that part from the run at the selected step.
QStringList partingStories(Lab& lab)
{
    constexpr int mostTold = 4;
    const Run& run = *lab.runner().run();
    const int step = lab.playback().step();
    QStringList stories;
    for (const PinnedRun& pin : lab.pinnedRuns().shown()) {
        if (stories.size() < mostTold && partAt(run, *pin.run, step))
            stories << partingStory(run, *pin.run, pin.name, step);
    }
    return stories;
}

} // namespace

WhyPage::WhyPage(Lab& lab)
    : m_lab(lab),
      m_heading(headingLabel({})),
      m_branches(new BranchList),
      m_story(new StoryLabel),
      m_memory(new MemoryPlot(lab)),
      m_search(new LineSearchPlot(lab)),
      m_layout(new QVBoxLayout)
{
    m_heading->setIndent(4);
    m_story->setObjectName("story");
    m_story->setIndent(4);
    m_story->setTextFormat(Qt::PlainText);
    m_story->setWordWrap(true);
    m_story->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_story->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_story->setFocusPolicy(Qt::NoFocus);
    m_memory->hide();

    auto* words = new QVBoxLayout;
    words->setContentsMargins(sideMargin, 2, sideMargin, 0);
    words->setSpacing(rowGap);
    words->addWidget(m_heading);
    words->addWidget(m_branches);
    words->addWidget(m_story);
    words->addWidget(m_memory, 1);
    words->addStretch();

    for (Plot* plot : std::array<Plot*, 2>{m_memory, m_search}) {
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored); // it takes what is left
        plot->setMinimumSize(plot->minimumSizeHint());
    }
    m_layout->setContentsMargins({});
    m_layout->setSpacing(0);
    m_layout->addLayout(words);
    m_layout->addWidget(m_search, 1);

    auto* content = new QWidget;
    content->setLayout(m_layout);
    setWidget(content);
    useCanvas(*content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    addFocusRing(*this);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName("Why this move");
    connect(&lab.playback(), &Playback::changed, this, &WhyPage::follow);
    connect(&lab.pinnedRuns(), &PinnedRuns::changed, this, &WhyPage::follow);
}

void WhyPage::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    follow();
}

void WhyPage::resizeEvent(QResizeEvent* event)
{
    arrange();
    QScrollArea::resizeEvent(event);
}

void WhyPage::arrange()
{
    const int line = fontMetrics().lineSpacing();
    const bool isWide = width() > 45 * line;
    m_layout->setDirection(isWide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_layout->setStretch(0, isWide ? 2 : 0);
    m_layout->setStretch(1, 3);
    m_memory->setVisible(isWide && height() > 24 * line);
    m_search->setMinimumHeight(8 * line + 4);

    // The story is never cut. It has room for its usual length, so that the plot keeps still from
    // step to step, and a longer one takes its room from the plot and then from the unlit branches.
    const int usable = width() - style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    const int storyWidth = (isWide ? usable * 2 / 5 : usable) - 2 * sideMargin;
    m_story->setMinimumHeight(0); // or heightForWidth() would give that back
    const int storyHeight =
        std::max((height() > 25 * line ? 5 : 3) * line, m_story->heightForWidth(storyWidth));
    m_story->setMinimumHeight(storyHeight);
    m_branches->fitInto(height() - m_heading->sizeHint().height() - storyHeight - 3 * rowGap
                        - (isWide ? 0 : m_search->minimumHeight()));
}

void WhyPage::follow()
{
    if (!isVisible())
        return;
    const StepRecord* step = m_lab.selectedStep();
    const int number = m_lab.playback().step();
    m_branches->light(step ? branchesAt(*m_lab.runner().run(), number) : nmsBranches(), step);
    QString story = "Once there is a run, this tells the reason for each of its steps.";
    if (const std::shared_ptr<const Run> run = m_lab.runner().run(); step)
        story = (moveStory(*run, number) + " " + directionStory(*run, number)).trimmed();
    m_heading->setText(step ? whyHeading(number, step->move) : "Why this move");
    if (const QStringList partings = step ? partingStories(m_lab) : QStringList();
        !partings.isEmpty()) {
        m_heading->setText(QString("Step %1: why the runs part").arg(number));
        story = partings.join("\n\n");
    }
    setAccessibleDescription(story);
    m_story->setText(story.replace(" = ", "\u00A0=\u00A0")); // no line ends inside an equation
    arrange();
}

} // namespace nms
