#pragma once

#include "ui/experiment/run.h"
#include "ui/jobs/job_slot.h"

namespace nms {

class Lab;
struct SolutionList;

/// A way to ask for the root that the start suggests, where the one found has negative values.
struct RangeOffer {
    QString label;       ///< "Keep x, y ≥ 0"
    QString explanation; ///< a sentence
    QString text;        ///< the problem, with the ranges
};

/// A start from which the settings of a failed run do reach a solution.
struct StartOffer {
    int solution = 0; ///< its number
    std::vector<double> start;
};

/// The options with which Automatic is tried. A low step limit would make it fail for no good
/// reason.
Options withAutomatic(Options options);

/// What is found out behind a finished run, so that its plots never wait: the proof of a solution,
/// or whether Automatic or another start does better than a failure. It rests during a drag.
class FollowUp : public QObject {
    Q_OBJECT

public:
    FollowUp(Lab& lab, QObject* parent);

    /// The result of the runner's run, with its proof once there is one. Null while it runs.
    std::shared_ptr<const Result> result() const;

    /// How Automatic ends, if the run's own method failed.
    const std::optional<Outcome>& automatic() const { return m_found.automatic; }

    const std::optional<RangeOffer>& rangeOffer() const { return m_found.rangeOffer; }
    const std::optional<StartOffer>& startOffer() const { return m_startOffer; }

signals:
    /// Whenever the runner or the list of solutions changes too, so a view needs only this one.
    void changed();

private:
    struct Findings {
        std::shared_ptr<const Result> proven;
        std::optional<Outcome> automatic;
        std::optional<RangeOffer> rangeOffer;
    };

    static Findings examine(const Run& run, const std::stop_token& stop);
    void followRunner();
    void followSolutions();

    Lab& m_lab;
    std::shared_ptr<const Run> m_examined;
    Findings m_found;
    JobSlot* m_jobs = new JobSlot(this);

    std::pair<std::shared_ptr<const Run>, std::shared_ptr<const SolutionList>> m_offeredFor;
    std::optional<StartOffer> m_startOffer;
    JobSlot* m_startJobs = new JobSlot(this);
};

} // namespace nms
