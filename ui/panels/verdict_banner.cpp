#include "ui/panels/verdict_banner.h"

#include "solver/nms/solver.h"
#include "solver/verdicts/doubt.h"
#include "ui/controls/labels.h"
#include "ui/controls/parts.h"
#include "ui/experiment/follow_up.h"
#include "ui/experiment/lab.h"
#include "ui/experiment/solution_search.h"
#include "ui/experiment/text.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>

namespace nms {

VerdictBanner::VerdictBanner(Lab& lab, const FollowUp& followUp)
    : m_lab(lab),
      m_followUp(followUp),
      m_headline(headingLabel({})),
      m_message(noteLabel()),
      m_advice(noteLabel()),
      m_progress(new QProgressBar),
      m_stop(new QPushButton("Stop")),
      m_tryAutomatic(new QPushButton("Try Automatic")),
      m_addRanges(new QPushButton),
      m_startNear(new QPushButton),
      m_showEquations(linkButton("Which equation?")),
      m_rows(new QGridLayout(this))
{
    setAccessibleName("Verdict");
    m_message->setForegroundRole(QPalette::WindowText);
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_message->setFocusPolicy(Qt::NoFocus);
    m_progress->setAccessibleName("Steps taken");
    m_progress->setFixedWidth(110);
    m_startNear->setToolTip(
        "Move the start to a point from which these settings reach that solution");
    m_tryAutomatic->setToolTip("Switch to the method that tries one strategy after another");
    m_showEquations->setToolTip("List the equations at the last point, the worst first");

    m_rows->setContentsMargins(14, 7, 8, 7);
    m_rows->setHorizontalSpacing(14);
    m_rows->setVerticalSpacing(3);
    m_rows->setColumnStretch(1, 1);
    auto* actions = new QHBoxLayout;
    actions->setSpacing(6);
    actions->addWidget(m_showEquations);
    actions->addWidget(m_progress);
    actions->addWidget(m_stop);
    actions->addWidget(m_startNear);
    actions->addWidget(m_tryAutomatic);
    actions->addWidget(m_addRanges);
    m_rows->addWidget(m_headline, 0, 0);
    m_rows->addLayout(actions, 0, 2);
    m_rows->addWidget(m_advice, 2, 0, 1, 3);
    m_rows->setRowMinimumHeight(0, m_stop->sizeHint().height());

    Document& document = lab.document();
    connect(m_stop, &QPushButton::clicked, &lab.runner(), &Runner::stop);
    connect(m_tryAutomatic, &QPushButton::clicked, &document, [&document] {
        document.edit("trying Automatic", [](Experiment& experiment) {
            experiment.setup.options = withAutomatic(experiment.setup.options);
        });
    });
    connect(m_showEquations, &QPushButton::clicked, this, [&lab] {
        lab.playback().restore(std::nullopt);
        lab.document().setView(view_entry::enlarged, Pane::None);
        lab.document().setView(view_entry::details, DetailsTab::Equations);
    });
    connect(m_addRanges, &QPushButton::clicked, this, [this] {
        // The runner tells of an edit a moment later, and till then the offer is for an older text.
        if (m_lab.runner().run()->setup != m_lab.document().setup())
            return;
        m_lab.document().edit("adding ranges", [this](Experiment& experiment) {
            experiment.setup.problem.text = m_followUp.rangeOffer()->text;
        });
    });
    connect(m_startNear, &QPushButton::clicked, this, [this] {
        if (m_lab.runner().run()->setup != m_lab.document().setup())
            return;
        m_lab.document().edit("starting near a solution", [this](Experiment& experiment) {
            experiment.setup.start.custom = m_followUp.startOffer()->start;
        });
    });
    connect(&followUp, &FollowUp::changed, this, &VerdictBanner::showState);
    showState();
}

VerdictBanner::Words VerdictBanner::verdictWords() const
{
    const std::shared_ptr<const Result> result = m_followUp.result();
    const Verdict& verdict = result->verdict;
    const QString headline = toQt(verdict.headline);
    QString message = toQt(verdict.message);
    if (result->outcome.isTrueSolution()) {
        // After "proven", "in 5 steps" would be about the proof.
        if (const QString opening = "Solved "; message.startsWith(opening))
            message = message[opening.size()].toUpper() + message.mid(opening.size() + 1);
        if (const auto list = m_lab.solutionSearch().list())
            message += ' ' + standingSentence(*list, *result);
        return {Tone::Success, "✓ " + headline, message.trimmed()};
    }
    for (const Caveat& caveat : verdict.caveats)
        message += ' ' + toQt(caveat.message);
    if (result->outcome.status == Status::Cancelled)
        return {Tone::Busy, headline, message};
    return {Tone::Failure, "✕ " + headline, message, adviceAfterFailure(verdict)};
}

QString VerdictBanner::adviceAfterFailure(const Verdict& verdict) const
{
    const std::shared_ptr<const SolutionList> list = m_lab.solutionSearch().list();
    if (list && list->isProvenHopeless())
        return headlineSentence(*list) + " No start or method can find one.";

    const std::optional<Outcome>& automatic = m_followUp.automatic();
    const bool isSolvable =
        (list && list->count() > 0) || (automatic && automatic->isTrueSolution());
    QString advice = toQt(verdict.advice);
    if (isSolvable)
        advice.replace(toQt(doubtfulAdvice), "Try another start");
    if (list && (list->count() > 0 || (list->set.isComplete() && !isSolvable)))
        advice.prepend(headlineSentence(*list) + ' ');
    if (automatic) {
        advice.remove(", or the method Automatic");
        if (automatic->isTrueSolution())
            advice +=
                " Automatic solves it in " + displayCount(automatic->counts.steps, "step") + '.';
        else
            advice += isSolvable ? " Automatic fails from this start too."
                                 : " Automatic finds no solution either.";
    }
    return advice.simplified();
}

VerdictBanner::Words VerdictBanner::words() const
{
    const Runner& runner = m_lab.runner();
    const auto run = runner.run();
    switch (runner.state()) {
    case Runner::State::Reading: return {Tone::Busy, "Starting", "Reading the problem…"};
    case Runner::State::Running:
        return {Tone::Busy, "Running",
                displayCount(run->lastStep(), "step") + " so far. Residual "
                    + displayText(run->steps.back().residual, 2) + '.'};
    case Runner::State::Finished: return verdictWords();
    case Runner::State::Faulty: break;
    }
    const Fault& fault = *runner.fault();
    const QString place = fault.where ? QString("Line %1: ").arg(fault.where->line) : "";
    return {Tone::Fault, run ? "Out of date" : "Cannot run", place + fault.message.left(600)};
}

void VerdictBanner::showState()
{
    Words shown = words();
    if (shown.tone != Tone::Fault) { // a fault quotes what the user typed
        static const QRegularExpression minus(R"((?<=[ (]|\de)-(?=\d))");
        shown.message.replace(minus, "−").replace(" = ", "\u00a0=\u00a0");
    }
    if (std::exchange(m_tone, shown.tone) != shown.tone)
        update();
    m_headline->setText(shown.headline);
    QPalette coloured;
    coloured.setColor(QPalette::WindowText, theme().legible(colour()));
    m_headline->setPalette(coloured);
    setAccessibleDescription(shown.headline + ' ' + shown.message + ' ' + shown.advice);

    // During a drag the banner keeps its height, or the plots would jump with every verdict.
    const bool isBrief = m_lab.document().isInGesture();
    const bool isBelow = m_tone == Tone::Failure && !isBrief;
    if (const bool isFrozen = maximumHeight() != QWIDGETSIZE_MAX; isFrozen != isBrief)
        setFixedHeight(isBrief ? height() : QWIDGETSIZE_MAX);
    if (m_message->wordWrap() == isBrief)
        m_message->setWordWrap(!isBrief);
    m_message->setText(isBrief && m_tone == Tone::Failure ? shown.message.section(". ", 0, 0)
                                                          : shown.message);
    if (!m_rows->itemAtPosition(isBelow ? 1 : 0, 1)) {
        m_rows->removeWidget(m_message);
        m_rows->addWidget(m_message, isBelow ? 1 : 0, isBelow ? 0 : 1, 1, isBelow ? 3 : 1);
    }
    m_advice->setText(shown.advice);
    m_advice->setVisible(isBelow && !shown.advice.isEmpty());
    showActions(isBrief);
}

void VerdictBanner::showActions(bool isBrief)
{
    const Runner& runner = m_lab.runner();
    const bool isRunning = runner.state() == Runner::State::Running;
    m_progress->setVisible(isRunning);
    if (isRunning) {
        m_progress->setUpdatesEnabled(false); // or it would have the whole window painted at once
        m_progress->setMaximum(mostSteps(runner.run()->setup.options));
        m_progress->setValue(runner.run()->lastStep());
        m_progress->setUpdatesEnabled(true);
    }
    m_stop->setVisible(isRunning || runner.state() == Runner::State::Reading);

    const bool mayOffer = runner.state() == Runner::State::Finished && !isBrief;
    const std::optional<Outcome>& automatic = m_followUp.automatic();
    m_tryAutomatic->setVisible(mayOffer && automatic && automatic->isTrueSolution());
    const std::optional<StartOffer>& start = m_followUp.startOffer();
    m_startNear->setVisible(mayOffer && start);
    if (start)
        m_startNear->setText(QString("Start near solution %1").arg(start->solution));
    // The row has no room for both, and the tab is there without the link.
    m_showEquations->setVisible(
        mayOffer && !start && runner.run()->problem().size() > 1
        && (m_tone == Tone::Failure || !runner.run()->result->findings.dependent.empty()));
    const std::optional<RangeOffer>& offer = m_followUp.rangeOffer();
    m_addRanges->setVisible(mayOffer && offer);
    if (offer) {
        m_addRanges->setText(offer->label);
        m_addRanges->setToolTip(toolTipText(offer->explanation));
    }
}

QColor VerdictBanner::colour() const
{
    switch (m_tone) {
    case Tone::Busy: return theme().muted;
    case Tone::Success: return theme().success;
    case Tone::Failure: return theme().failure;
    case Tone::Fault: return theme().legible(theme().reference);
    }
    Q_UNREACHABLE();
}

void VerdictBanner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen); // Qt fills two shapes sooner than it strokes so long a border
    painter.setBrush(theme().tint(colour(), 0.28));
    painter.drawRoundedRect(rect(), 5.5, 5.5);
    painter.setBrush(theme().tint(colour(), 0.09));
    painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 4.5, 4.5);
}

void VerdictBanner::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        showState();
}

} // namespace nms
