#pragma once

#include "solver/model/units.h"
#include "solver/nms/plan.h"
#include "solver/nms/reference_value.h"
#include "solver/nms/solver.h"
#include "solver/nms/trail.h"

namespace nms {

/// What stopped the loop. diagnosis.h looks closer, and turns it into a status.
enum class Ending {
    Converged,
    NoDescent,
    Singular,
    Undefined,
    SearchFailed,
    RanOff,
    Rounding, ///< the residual no longer falls, and is no more than rounding explains
    Stalled,  ///< the plan's patience ran out
    StepLimit,
    Cancelled,
};

class NmsLoop;

/// Says whether a run whose residual is as small as it need be has reached its goal. It may use the
/// loop's system and linear solver.
class Goal {
public:
    virtual ~Goal() = default;
    virtual bool isReached(const NmsLoop& loop) = 0;
};

/// The nonmonotone stabilization algorithm: section 2 of the report.
class NmsLoop {
public:
    NmsLoop(System& system, LinearSolver& linear, Goal& goal);

    /// Starts the counts from zero. The observer must outlive the runs that follow.
    void open(const Observer& observer);

    /// One NMS run. It records every point but the last, which is left to close(). Its many small
    /// parts are compiled as one, since with two unknowns their calls cost a tenth of a step.
    [[gnu::flatten]] Ending run(const Plan& plan, DirectionRule& rule, ConstVector start,
                                int stage);

    /// Step 1 alone, at a point that an earlier stage ended on.
    void recall(const Plan& plan, ConstVector unknown, int stage,
                const std::optional<Scaling>& scaling);

    /// Records the last point: as a restart if there is a reason for one, or else as the stop.
    void close(std::optional<GiveUp> reason = std::nullopt);

    const Scaling* scaling() const { return m_system.scaling(); }
    const Plan& plan() const { return m_plan; }
    const std::stop_token& stopToken() const { return m_observer->stop; }
    const Point& point() const { return *m_point; }
    const Trail& trail() const { return m_trail; }
    Counts counts() const;

    /// The direction computed last, here or at the point before.
    const DirectionRecord& direction() const { return m_direction; }

    /// The point before, if a step led here from it and the system still holds its Jacobian.
    const Point* previous() const { return m_previous; }

    /// For each variable, the largest magnitude that it has had.
    ConstVector peaks() const { return m_peaks; }

    /// The variables' sizes at the start of a scaled run; empty if it had no Jacobian there.
    const std::vector<double>& startSizes() const { return m_units.startSizes(); }

private:
    void begin(const Plan& plan, ConstVector start, int stage);
    bool mustStop();
    bool hasArrived();
    bool hasStalled() const;
    Move chooseMove(DirectionRule& rule);
    bool findDirection(DirectionRule& rule);
    bool differentiate();
    bool adoptUnits();
    bool canReturn() const;
    Move leaveUnusablePoint();
    bool passesCheck(Check reason);
    bool isBelowW(const Point& point, const Point& checkpoint, double margin) const;
    void makeCheckpoint();
    void takeFreeStep();
    void returnToCheckpoint();
    bool searchLine();
    bool tryStep(double alpha);
    void advance(Move move, double alpha);
    void arrive(Check check, double stepLength, double alpha);
    void record(Move move, std::optional<double> alpha = std::nullopt,
                std::optional<GiveUp> reason = std::nullopt);
    [[gnu::noinline]] void sendRecord(Move move, std::optional<double> alpha,
                                      std::optional<GiveUp> reason);

    System& m_system;
    LinearSolver& m_linear;
    Goal& m_goal;
    const Observer* m_observer = nullptr;
    Plan m_plan;
    int m_stage = 0;
    Counts m_counts;
    std::int64_t m_evaluationsBefore = 0;
    Trail m_trail;
    std::vector<double> m_peaks;
    const Point* m_previous = nullptr;
    bool m_hasMetTolerance = false;
    int m_firstStep = 0;
    int m_tailSteps = 0;
    UnitFinder m_units;
    Ending m_ending = Ending::Cancelled; ///< what was last found to stand in the way

    // The report's state.
    int m_k = 0;
    int m_l = 0;
    double m_delta = 0;
    ReferenceValue m_reference;
    std::unique_ptr<Point> m_point; ///< xᵏ; the three points change places rather than values
    DirectionRecord m_direction;
    std::unique_ptr<Point> m_checkpoint; ///< x at ℓ, kept from the first free step away from it
    DirectionRecord m_checkpointDirection;
    std::unique_ptr<Point> m_trial;

    // What the record of this visit will say.
    Check m_check = Check::Start;
    bool m_hasDirection = false;
    bool m_entersMemory = false;
    bool m_isRecalled = false;
    bool m_isRescaled = false;
    std::shared_ptr<const Scaling> m_recordedScaling;
    int m_checkpointStep = 0;
    Counts m_countsOnArrival;
    std::vector<Trial> m_trials;
};

} // namespace nms
