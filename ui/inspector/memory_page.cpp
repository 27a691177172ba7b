#include "ui/inspector/memory_page.h"

#include "ui/controls/labels.h"
#include "ui/controls/while_shown.h"
#include "ui/experiment/lab.h"
#include "ui/inspector/memory_plot.h"

namespace nms {

MemoryPage::MemoryPage(Lab& lab) : m_lab(lab), m_story(noteLabel())
{
    m_story->setObjectName("memory-story");
    m_story->setForegroundRole(QPalette::WindowText);
    m_story->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_story->setContentsMargins(12, 0, 12, 8);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new MemoryPlot(lab), 1);
    layout->addWidget(m_story);
    followWhileShown(*this, lab.playback(), &Playback::changed, [this] { follow(); });
}

void MemoryPage::follow()
{
    m_story->setMinimumHeight(3 * fontMetrics().lineSpacing() + 8); // so that the plot keeps still
    const StepRecord* step = m_lab.selectedStep();
    if (!step || step->delta == infinity) {
        m_story->clear();
        return;
    }
    const std::shared_ptr<const Run> run = m_lab.runner().run();
    const int number = m_lab.playback().step();
    m_story->setText(
        memoryStory(*run, number, memoryAt(*run, number)).replace(" = ", "\u00A0=\u00A0"));
}

} // namespace nms
