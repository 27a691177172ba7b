#include "ui/panels/solution_table.h"

#include "solver/text/numbers.h"
#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/controls/while_shown.h"
#include "ui/experiment/follow_up.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/result_text.h"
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
    lines << accuracySentence(result);
    for (const std::string& remark : result.verdict.remarks)
        lines << toQt(remark);
    const Counts& counts = result.outcome.counts;
    lines << "It cost " + displayCount(counts.jacobians, "Jacobian") + " and "
                 + displayCount(counts.merits, "merit evaluation") + '.';
    return lines.join(' ').simplified();
}

} // namespace

class SolutionTable::Rows : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    enum Column { Name, Value, Digits, F, Bound, ColumnCount };

    /// The result may be null.
    void show(const std::shared_ptr<const Run>& run, const std::shared_ptr<const Result>& result)
    {
        if (result == m_result)
            return;
        // A proof changes only the digits, and leaves the table where it was scrolled to.
        if (run == m_run && m_result && result) {
            m_result = result;
            emit dataChanged(index(0, Value), index(rowCount({}) - 1, Digits));
            return;
        }
        beginResetModel();
        m_run = run;
        m_result = result;
        m_hasBounds = result && run->problem().hasBounds();
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() || !m_result ? 0 : m_run->problem().size();
    }

    int columnCount(const QModelIndex& /*parent*/) const override
    {
        if (!m_hasBounds)
            return F;
        return m_result->facts ? ColumnCount : Bound;
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const int i = index.row();
        if (role == Qt::ToolTipRole && index.column() == Value)
            return valueText(*m_result, i); // a narrow cell shows fewer digits
        if (role != Qt::DisplayRole)
            return role == Qt::TextAlignmentRole ? cellAlignment(index.column() > 0) : QVariant();
        switch (index.column()) {
        case Name: return "  " + toQt(m_run->problem().variableName(i));
        case Value: return valueText(*m_result, i);
        case Digits: return digitsText(*m_result, i);
        case F: return m_run->problem().bounds()[i].isFree() ? "" : displayText(m_result->F[i]);
        default: return activityLabel(m_result->facts->activity[i]);
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role == Qt::DisplayRole && orientation == Qt::Horizontal)
            return std::array{"  variable", "x", "digits", "F", "bound"}.at(section);
        if (role == Qt::ToolTipRole && section == Digits)
            return "How many significant digits of x are right";
        if (role == Qt::ToolTipRole && section == F)
            return "The formula that is paired with the variable's bounds";
        return role == Qt::TextAlignmentRole ? cellAlignment(section > 0) : QVariant();
    }

private:
    std::shared_ptr<const Run> m_run;
    std::shared_ptr<const Result> m_result;
    bool m_hasBounds = false;
};

SolutionTable::SolutionTable(Lab& lab, const FollowUp& followUp)
    : m_lab(lab),
      m_followUp(followUp),
      m_rows(new Rows(this)),
      m_table(new QTableView),
      m_remarks(noteLabel()),
      m_notes(new QScrollArea)
{
    m_table->setAccessibleName("Solution table");
    m_table->setModel(m_rows);
    styleTable(*m_table);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->horizontalHeader()->setResizeContentsPrecision(200);
    m_table->horizontalHeader()->setSectionResizeMode(Rows::Value, QHeaderView::Stretch);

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
    followWhileShown(*this, followUp, &FollowUp::changed, [this] { showResult(); });
}

// The numbers come first: a narrow pane does without the remarks, until it is enlarged.
void SolutionTable::resizeEvent(QResizeEvent* /*event*/)
{
    m_notes->setVisible(width() > 76 * fontMetrics().horizontalAdvance('0'));
    shareWidth();
}

// The value needs room for 15 digits, and takes what the other columns leave.
void SolutionTable::shareWidth()
{
    const auto fit = [this](int column, const QString& widest) {
        m_table->setColumnWidth(column, fontMetrics().horizontalAdvance(widest + "00"));
    };
    fit(Rows::Digits, "digits");
    fit(Rows::F, "−0.00e−000");
    fit(Rows::Bound, "degenerate");
    m_table->resizeColumnToContents(Rows::Name);
    m_table->setColumnWidth(Rows::Name, std::min(m_table->columnWidth(Rows::Name), width() / 4));
}

void SolutionTable::showResult()
{
    const std::shared_ptr<const Result> result = m_followUp.result();
    m_rows->show(m_lab.runner().run(), result);
    m_table->setColumnHidden(Rows::Digits, !result || result->accuracy.digits.empty());
    m_remarks->setText(result ? remarksOn(*result) : "The run has not ended yet.");
    shareWidth();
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
