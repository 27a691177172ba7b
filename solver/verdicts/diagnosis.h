#pragma once

#include "solver/accuracy/fast_finish.h"
#include "solver/accuracy/judge.h"
#include "solver/nms/nms_loop.h"

namespace nms {

/// What a closer look at the end of an NMS run shows.
struct Diagnosis {
    Status status = Status::Cancelled;
    std::optional<Suspicion> suspicion;
    std::vector<double> x; ///< the answer
    double residual = infinity;
    std::optional<int> stepOfX; ///< set if x is from before the end: the run went on in vain
};

/// Tells the loop when it has an answer, and turns its ending into a status.
class Diagnostician final : public Goal {
public:
    Diagnostician(System& system, LinearSolver& linear);

    /// Prepares for the run of one stage. Both starts must outlive it.
    void begin(ConstVector usersStart, ConstVector stagesStart);

    bool isReached(const NmsLoop& loop) override;

    /// It is valid until the next begin().
    const Diagnosis& examine(Ending ending, const NmsLoop& loop);

    Standard standardFor(const NmsLoop& loop) const;
    Judge& judge() { return m_judge ? *m_judge : m_judge.emplace(m_system, m_linear); }

private:
    bool isAccepted(const NmsLoop& loop, Judge::Chance chance);
    void conclude(Status status, ConstVector x, double residual);
    Status causeOf(Ending ending, const NmsLoop& loop);
    bool isAllRounding(const Point& point, double tol);
    bool hasRunOff(const NmsLoop& loop) const;
    bool isStationary(const Point& point);
    bool isPole(const Point& point);

    System& m_system;
    LinearSolver& m_linear;
    FastFinish m_fastFinish;
    ConstVector m_usersStart;
    ConstVector m_stagesStart;
    Diagnosis m_diagnosis;
    bool m_isSolved = false;

    // The point with the smallest residual of those that met the tolerance but were not accurate.
    std::vector<double> m_nearMiss;
    double m_nearMissResidual = infinity;
    int m_nearMissStep = 0;

    // Made on first use: most runs need neither.
    std::optional<Judge> m_judge;
    std::optional<Point> m_scratch;
};

} // namespace nms
