#include "ui/panels/run_details.h"

#include "ui/controls/parts.h"
#include "ui/controls/view_controls.h"
#include "ui/experiment/follow_up.h"
#include "ui/experiment/lab.h"
#include "ui/files/run_export.h"
#include "ui/panels/compare_panel.h"
#include "ui/panels/equation_table.h"
#include "ui/panels/solution_table.h"
#include "ui/panels/solutions_panel.h"
#include "ui/panels/step_table.h"

#include <QBoxLayout>
#include <QEvent>
#include <QStackedWidget>
#include <QTextStream>

namespace nms {

RunDetails::RunDetails(Lab& lab, const FollowUp& followUp)
    : m_lab(lab), m_followUp(followUp), m_top(new QHBoxLayout), m_rows(new QVBoxLayout(this))
{
    useCanvas(*this);
    auto* compare = new ComparePanel(lab);
    auto* solutions = new SolutionsPanel(lab);
    auto* tabs = new ViewTabs(lab.document(), view_entry::details,
                              {{"Steps", new StepTable(lab)},
                               {"Solution", new SolutionTable(lab, followUp)},
                               {"All solutions", solutions},
                               {"Compare", compare},
                               {"Equations", new EquationTable(lab)}});

    m_tools = {solutions->tools(), compare->tools()};
    m_top->setContentsMargins(8, 3, 8, 3);
    m_top->addWidget(tabs);
    m_top->addStretch();
    m_top->addWidget(solutions->tools());
    m_top->addWidget(compare->tools());
    m_top->addWidget(new EnlargeButton(lab.document(), Pane::Details));
    m_top->addStrut(compare->tools()->sizeHint().height());
    m_rows->setContentsMargins({});
    m_rows->setSpacing(0);
    m_rows->addLayout(m_top);
    m_rows->addWidget(tabs->pages());

    lab.document().follow(view_entry::details, this, [this, &lab, compare, solutions] {
        const DetailsTab shown = lab.document().view(view_entry::details);
        solutions->tools()->setVisible(shown == DetailsTab::AllSolutions);
        compare->tools()->setVisible(shown == DetailsTab::Compare);
        placeTools();
    });
}

// The tools change their width too, as when a search begins.
bool RunDetails::event(QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        placeTools();
    return QWidget::event(event);
}

/// A tab's tools stand beside the tabs, or under them where they would cover one.
void RunDetails::placeTools()
{
    const int last = m_top->count() - 1;
    const int room = width() - m_top->itemAt(0)->sizeHint().width()
                     - m_top->itemAt(last)->sizeHint().width() - 16;
    for (QWidget* tools : m_tools) {
        const bool fits = tools->minimumSizeHint().width() <= room;
        if (fits && m_top->indexOf(tools) < 0)
            m_top->insertWidget(m_top->count() - 1, tools);
        else if (!fits && m_rows->indexOf(tools) < 0)
            m_rows->insertWidget(1, tools, 0, Qt::AlignRight);
    }
}

QSize RunDetails::sizeHint() const
{
    return {600, 11 * fontMetrics().height()};
}

QSize RunDetails::minimumSizeHint() const
{
    const int tabs = m_top->itemAt(0)->sizeHint().width();
    return {tabs + 3 * fontMetrics().height(), 6 * fontMetrics().height()};
}

QList<DataFormat> RunDetails::dataFormats() const
{
    if (m_lab.runner().state() != Runner::State::Finished)
        return {};
    return {DataFormat::Csv, DataFormat::Json};
}

QByteArray RunDetails::exportedData(DataFormat format) const
{
    const Run& run = *m_lab.runner().run();
    QByteArray bytes;
    QTextStream out(&bytes);
    if (format == DataFormat::Json)
        writeRunJson(out, run, *m_followUp.result());
    else
        writeRunCsv(out, run);
    out.flush();
    return bytes;
}

} // namespace nms
