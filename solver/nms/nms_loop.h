#pragma once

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

/// The nonmonotone stabilization algorithm: section 2 of the report.
class NmsLoop {
public:
    NmsLoop(System& system, LinearSolver& linear);

    /// Starts the counts from zero. The observer must outlive the runs that follow.
    void open(const Observer& observer);

    /// One NMS run. It records every point but the last, which is left to close().
    Ending run(const Plan& plan, DirectionRule& rule, ConstVector start, int stage);

    /// Goes on with a run that has converged, under a stricter plan.
    Ending resume(const Plan& plan, DirectionRule& rule);

    /// Step 1 alone, at a point that an earlier stage ended on.
    void recall(const Plan& plan, ConstVector unknown, int stage);

    /// Records the last point: as a restart if there is a reason for one, or else as the stop.
    void close(std::optional<GiveUp> reason = std::nullopt);

    const Point& point() const { return *m_point; }
    const Trail& trail() const { return m_trail; }
    Counts counts() const;

    /// The direction computed last, here or at the point before.
    const DirectionRecord& direction() const { return m_direction; }

private:
    void begin(const Plan& plan, ConstVector start, int stage);
    Ending iterate(DirectionRule& rule);
    bool mustStop();
    Move chooseMove(DirectionRule& rule);
    bool findDirection(DirectionRule& rule);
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
    void sendRecord(Move move, std::optional<double> alpha, std::optional<GiveUp> reason);

    System& m_system;
    LinearSolver& m_linear;
    const Observer* m_observer = nullptr;
    Plan m_plan;
    int m_stage = 0;
    Counts m_counts;
    std::int64_t m_evaluationsBefore = 0;
    Trail m_trail;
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
    int m_checkpointStep = 0;
    Counts m_countsOnArrival;
    std::vector<Trial> m_trials;
};

} // namespace nms
