#include "ui/panels/solution_table.h"

#include "solver/text/numbers.h"
#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/text.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>

namespace nms {
namespace {

QString activityLabel(Activity activity)
{
    switch (activity) {
    case Activity::Free: return "none";
    case Activity::Between: return "inactive";
    case Activity::AtLower: return "at lower";
    case Activity::AtUpper: return "at upper";
    case Activity::Fixed: return "fixed";
    case Activity::Degenerate: return "degenerate";
    }
    Q_UNREACHABLE();
}

QString remarksOn(const Result& result)
{
    QStringList lines;
    if (!result.outcome.isTrueSolution())
        lines << "This is where the run ended. It is not a solution.";
    for (const std::string& remark : result.verdict.remarks)
        lines << toQt(remark);
    const Counts& counts = result.outcome.counts;
    lines << "It cost " + displayCount(counts.jacobians, "Jacobian") + " and "
                 + displayCount(counts.merits, "merit evaluation") + '.';
    return lines.join(' ');
}

} // namespace

class SolutionTable::Rows : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A finished run, or null.
    void show(const std::shared_ptr<const Run>& run)
    {
        beginResetModel();
        m_run = run;
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() || !m_run ? 0 : m_run->problem().size();
    }

    int columnCount(const QModelIndex& /*parent*/) const override
    {
        return m_run && m_run->result->facts && !m_run->result->facts->activity.empty() ? 4 : 3;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole)
            return role == Qt::TextAlignmentRole ? cellAlignment(index.column() > 0) : QVariant();
        const Result& result = *m_run->result;
        switch (index.column()) {
        case 0: return "  " + toQt(m_run->problem().variableName(index.row()));
        case 1: return displayText(result.outcome.x[index.row()], 9);
        case 2: return displayText(result.F[index.row()]);
        default: return activityLabel(result.facts->activity[index.row()]);
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::DisplayRole && orientation == Qt::Horizontal)
            return std::array{"  variable", "x", "F", "bound"}.at(section);
        return role == Qt::TextAlignmentRole ? cellAlignment(section > 0) : QVariant();
    }

private:
    std::shared_ptr<const Run> m_run;
};

SolutionTable::SolutionTable(Lab& lab)
    : m_lab(lab),
      m_rows(new Rows(this)),
      m_table(new QTableView),
      m_remarks(noteLabel()),
      m_notes(new QScrollArea)
{
    m_table->setAccessibleName("Solution table");
    m_table->setModel(m_rows);
    styleTable(*m_table);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);

    QPushButton* copy = linkButton("Copy x");
    copy->setToolTip("Copy the point with all its digits, as Python and MATLAB read it");
    auto* notes = new QWidget;
    auto* column = new QVBoxLayout(notes);
    column->setContentsMargins(12, 4, 10, 4);
    column->addWidget(m_remarks);
    column->addWidget(copy);
    column->addStretch();
    m_notes->setFrameShape(QFrame::NoFrame);
    m_notes->setFocusPolicy(Qt::NoFocus);
    m_notes->setWidgetResizable(true);
    m_notes->setWidget(notes);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_table, 5);
    row->addWidget(m_notes, 3);

    connect(copy, &QPushButton::clicked, this, &SolutionTable::copyPoint);
    connect(&lab.runner(), &Runner::changed, this, &SolutionTable::showResult);
    showResult();
}

// The numbers come first: a narrow pane does without the remarks, until it is enlarged.
void SolutionTable::resizeEvent(QResizeEvent* /*event*/)
{
    m_notes->setVisible(width() > 56 * fontMetrics().horizontalAdvance('0'));
}

void SolutionTable::showResult()
{
    const auto run = m_lab.runner().run();
    const bool hasEnded = run && run->result;
    m_rows->show(hasEnded ? run : nullptr);
    m_remarks->setText(hasEnded ? remarksOn(*run->result) : "The run has not ended yet.");
}

void SolutionTable::copyPoint() const
{
    const auto run = m_lab.runner().run();
    if (!run || !run->result)
        return;
    QStringList components;
    for (const double value : run->result->outcome.x)
        components << toQt(exactText(value));
    QGuiApplication::clipboard()->setText('[' + components.join(", ") + ']');
}

} // namespace nms
