#include "solver/verdicts/diagnosis.h"

namespace nms {

Diagnostician::Diagnostician(System& system, LinearSolver& linear)
    : m_system(system), m_linear(linear), m_fastFinish(system)
{
}

void Diagnostician::begin(ConstVector usersStart, ConstVector stagesStart)
{
    m_usersStart = usersStart;
    m_stagesStart = stagesStart;
    m_diagnosis.suspicion.reset();
    m_diagnosis.stepOfX.reset();
    m_isSolved = false;
    m_nearMissResidual = infinity;
}

Standard Diagnostician::standardFor(const NmsLoop& loop) const
{
    const Options& options = loop.plan().options;
    return {options.tol, rtolOf(options), m_system.limits(), m_usersStart, loop.peaks()};
}

bool Diagnostician::isReached(const NmsLoop& loop)
{
    const Point& point = loop.point();
    const Options& options = loop.plan().options;
    const bool mayGoOn = options.stop == StopRule::Accurate;
    if (isAccepted(loop, mayGoOn ? Judge::Chance::OneOfMany : Judge::Chance::Last) || !mayGoOn)
        return true;
    if (point.residual > options.tol)
        return false;
    if (point.residual <= m_nearMissResidual) {
        m_nearMiss = point.x;
        m_nearMissResidual = point.residual;
        m_nearMissStep = loop.counts().steps;
    }
    return judge().isBeyondHope(point.x, standardFor(loop));
}

bool Diagnostician::isAccepted(const NmsLoop& loop, Judge::Chance chance)
{
    const Standard standard = standardFor(loop);
    const bool tookNewtonsStep =
        loop.previous() != nullptr && loop.direction().kind == DirectionKind::Newton;
    if (tookNewtonsStep && m_fastFinish.holds(*loop.previous(), loop.point(), standard))
        conclude(Status::Solved, m_fastFinish.x(), m_fastFinish.residual());
    else if (judge().accepts(loop.point().x, standard, chance, loop.stopToken()))
        conclude(Status::Solved, judge().answer(), judge().residual());
    else
        return false;
    m_isSolved = true;
    return true;
}

void Diagnostician::conclude(Status status, ConstVector x, double residual)
{
    m_diagnosis.status = status;
    m_diagnosis.x.assign(x.begin(), x.end());
    m_diagnosis.residual = residual;
}

const Diagnosis& Diagnostician::examine(Ending ending, const NmsLoop& loop)
{
    if (m_isSolved)
        return m_diagnosis;
    const Point& point = loop.point();
    const double tol = loop.plan().options.tol;
    const Status status = point.residual <= tol ? Status::Solved : causeOf(ending, loop);
    const bool mayBeAccurate = status == Status::Solved || status == Status::PrecisionLimit;
    const Standard standard = standardFor(loop);
    if (mayBeAccurate
        && judge().accepts(point.x, standard, Judge::Chance::Last, loop.stopToken())) {
        conclude(Status::Solved, judge().answer(), judge().residual());
        return m_diagnosis;
    }

    if (ending == Ending::Cancelled || (mayBeAccurate && loop.stopToken().stop_requested())) {
        conclude(Status::Cancelled, point.x, point.residual);
    } else if (status == Status::Solved) {
        conclude(Status::Solved, point.x, point.residual);
        m_diagnosis.suspicion = judge().reason(point.x, standard);
    } else if (m_nearMissResidual <= tol) {
        conclude(Status::Solved, m_nearMiss, m_nearMissResidual);
        m_diagnosis.stepOfX = m_nearMissStep;
        judge().accepts(m_nearMiss, standard, Judge::Chance::OneOfMany, loop.stopToken());
        m_diagnosis.suspicion = judge().reason(m_nearMiss, standard);
    } else {
        const bool isStuck = status == Status::StepLimit || status == Status::LineSearchFailed;
        conclude(isStuck && isAllRounding(point, tol) ? Status::PrecisionLimit : status, point.x,
                 point.residual);
    }
    return m_diagnosis;
}

Status Diagnostician::causeOf(Ending ending, const NmsLoop& loop)
{
    if (ending == Ending::Cancelled)
        return Status::Cancelled;
    const Point& point = loop.point();
    if (!m_scratch)
        m_scratch.emplace(m_system.size());
    m_scratch->unknown = point.unknown;
    m_system.evaluate(*m_scratch);
    const bool hasJacobian = point.isDefined && m_system.differentiate(point);

    if (hasJacobian && m_system.isWithinRounding(point, loop.plan().options.tol, 1000)
        && !isPole(point))
        return Status::PrecisionLimit;
    // A run that was cut off while it made progress has no deeper cause.
    if (ending == Ending::StepLimit && loop.trail().isProgressing())
        return Status::StepLimit;
    if (hasRunOff(loop))
        return Status::Diverged;
    // Newton's method fails at any stationary point, but what it meets there is a singular J.
    if (ending == Ending::Singular)
        return Status::Singular;
    if (ending == Ending::NoDescent || (hasJacobian && isStationary(point)))
        return Status::Stationary;
    switch (ending) {
    case Ending::Undefined:
    case Ending::RanOff: return Status::Undefined;
    case Ending::SearchFailed:
    case Ending::Rounding: return Status::LineSearchFailed;
    default: return Status::StepLimit;
    }
}

// Terms that cancel can leave far more rounding in F than the last digits of x do. That explains
// a run that is stuck, but is no reason to call its point a solution.
bool Diagnostician::isAllRounding(const Point& point, double tol)
{
    const Vector errors = m_scratch->H;
    m_system.evaluateF(point.x, m_scratch->F);
    if (!m_system.boundRoundingErrors(point.x, errors))
        return false;
    for (int i = 0; i < m_system.size(); ++i) {
        const double miss = std::abs(naturalResidual(point.x[i], point.F[i], m_system.bounds()[i]));
        if (miss > std::max(tol, std::isfinite(errors[i]) ? errors[i] : 0))
            return false;
    }
    return true;
}

// The run is very far out, or far out and still on its way. A NaN there has another cause.
bool Diagnostician::hasRunOff(const NmsLoop& loop) const
{
    const Trail& trail = loop.trail();
    const double startSize = std::max(maxNorm(m_usersStart), maxNorm(m_stagesStart));
    const double growth = trail.back().size / typicalSize(startSize);
    if (std::ranges::any_of(loop.point().F, [](double F) { return std::isnan(F); }))
        return growth > 1e30;
    const int span = trail.size() / 2;
    // A start of 1 may simply be far too small. Then the way out lowers the residual by far.
    const bool hasGained = trail.back().residual < trail.firstResidual() / 100;
    if (hasGained && trail.back().size < 2 * trail.back(span).size)
        return false;
    const bool isGrowing = span >= 5 && trail.back().size > trail.back(span).size
                           && trail.back(span).size > trail.back(2 * span - 1).size;
    return growth > (isGrowing ? 1e2 : 1e4);
}

// Changing any variable by its own size would, to first order, leave ‖H‖ all but unchanged.
bool Diagnostician::isStationary(const Point& point)
{
    const Vector unit = m_scratch->H;
    const Vector slope = m_scratch->F;
    const double size = norm(point.H);
    assignScaled(unit, 1 / size, point.H);
    m_system.jacobian().multiplyTransposed(unit, slope);
    for (int i = 0; i < m_system.size(); ++i) {
        const Bounds bounds = m_system.bounds()[i];
        const bool isBlocked = m_system.formulation().projects
                               && point.x[i] == (slope[i] > 0 ? bounds.lower : bounds.upper);
        const bool isFlat =
            std::abs(slope[i]) * m_system.typicalSizeOf(point.unknown[i]) <= 1e-4 * size;
        if (!isBlocked && !isFlat)
            return false;
    }
    return true;
}

// At a pole, too, rounding x changes H by as much as H itself; but H falls away on both sides.
bool Diagnostician::isPole(const Point& point)
{
    return std::ranges::all_of(std::array{1 - 1e-9, 1 + 1e-9}, [&](double factor) {
        assignScaled(m_scratch->unknown, factor, point.unknown);
        m_system.evaluate(*m_scratch);
        return m_scratch->residual < point.residual / 2;
    });
}

} // namespace nms
