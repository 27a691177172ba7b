#include "solver/nms/nms_loop.h"

namespace nms {

Ending NmsLoop::run(const Plan& plan, DirectionRule& rule, ConstVector start, int stage)
{
    begin(plan, start, stage); // Step 1
    while (!mustStop()) {
        switch (chooseMove(rule)) {                     // Steps 2 and 3
        case Move::Free: takeFreeStep(); break;         // α = 1 and Δ = βΔ, then Step 5
        case Move::Return: returnToCheckpoint(); break; // k = ℓ
        case Move::Search:                              // Step 4, then Step 5
            if (!searchLine())
                return m_observer->stop.stop_requested() ? Ending::Cancelled : Ending::SearchFailed;
            break;
        default: return m_ending;
        }
    }
    return m_ending;
}

// Step 1: k = 0, ℓ = 0, Δ = Δ₀, W = θ(x⁰).
void NmsLoop::begin(const Plan& plan, ConstVector start, int stage)
{
    m_plan = plan;
    m_stage = stage;
    m_system.setFormulation(plan.formulation);
    assignScaled(m_point->unknown, 1, start);
    m_system.evaluate(*m_point);
    ++m_counts.merits;

    m_k = m_l = 0;
    m_delta = plan.options.delta0;
    m_reference.reset(m_point->theta, plan.options.reference, plan.options.M);

    m_trail.reset(*m_point);
    m_units.reset();
    std::ranges::fill(m_peaks, 0);
    m_hasMetTolerance = false;
    m_firstStep = m_counts.steps;
    m_tailSteps = 0;
    arrive(Check::Start, 0, 0);
    m_entersMemory = true;
    m_checkpointStep = m_counts.steps;
}

Move NmsLoop::chooseMove(DirectionRule& rule)
{
    if (m_check == Check::Revisited) // a return goes to Step 4, with the checkpoint's direction
        return Move::Search;
    if (!m_point->isDefined) {
        m_ending = Ending::Undefined;
        return leaveUnusablePoint();
    }

    // Step 2(a): after N free steps, θ must be below W.
    const bool isDue =
        m_k == m_l + m_plan.options.N && m_plan.options.stabilization != Stabilization::None;
    if (isDue && !passesCheck(Check::Due))
        return Move::Return;

    if (!findDirection(rule))
        return leaveUnusablePoint();

    // Step 2(b): it is, and so this is the new checkpoint.
    if (isDue && m_k != m_l)
        makeCheckpoint();

    // Steps 2(b) and 3(a): a short direction is taken unchecked.
    if (m_direction.norm <= m_delta)
        return Move::Free;

    // Step 3(b): a long one is searched, but only from a checkpoint.
    if (m_k != m_l) {
        if (!passesCheck(Check::LongDirection))
            return Move::Return;
        makeCheckpoint();
    }
    return Move::Search;
}

// Step 4: the first α of 1, ½, ¼, … with θ(x + αd) ≤ W − γασ, which is inequality (2).
bool NmsLoop::searchLine()
{
    for (double alpha = 1; !m_observer->stop.stop_requested() && tryStep(alpha); alpha /= 2) {
        ++m_counts.merits;
        if (m_observer->onStep)
            m_trials.push_back({alpha, m_trial->theta});
        if (isBelowW(*m_trial, *m_point, m_plan.options.gamma * alpha * m_direction.sigma)) {
            advance(Move::Search, alpha);
            makeCheckpoint();
            return true;
        }
    }
    return false;
}

// Step 5: x = x + αd, k = k + 1.
void NmsLoop::advance(Move move, double alpha)
{
    const bool holdsJacobian = m_check != Check::Revisited;
    record(move, alpha);
    std::swap(m_point, m_trial);
    ++m_k;
    arrive(move == Move::Search ? Check::Searched : Check::None, alpha * m_direction.norm, alpha);
    m_previous = holdsJacobian ? m_trial.get() : nullptr;
}

void NmsLoop::takeFreeStep()
{
    const bool leavesCheckpoint = m_k == m_l;
    if (!tryStep(1)) { // d is lost in rounding, and the next check will tell
        *m_trial = *m_point;
        m_system.evaluate(*m_trial);
    }
    advance(Move::Free, 1);
    m_delta *= m_plan.options.beta;
    if (leavesCheckpoint) {
        std::swap(m_checkpoint, m_trial);
        m_checkpointDirection = m_direction;
    }
}

void NmsLoop::returnToCheckpoint()
{
    record(Move::Return);
    ++m_counts.returns;
    std::swap(m_point, m_checkpoint);
    std::swap(m_direction, m_checkpointDirection);
    m_k = m_l;
    arrive(Check::Revisited, 0, 0);
    m_hasDirection = true;
    m_checkpointStep = m_counts.steps;
}

// ℓ = k, and update W.
void NmsLoop::makeCheckpoint()
{
    m_l = m_k;
    m_reference.update(m_point->theta);
    m_entersMemory = true;
    m_checkpointStep = m_counts.steps;
}

bool NmsLoop::passesCheck(Check reason)
{
    m_check = reason;
    ++m_counts.merits;
    return isBelowW(*m_point, *m_checkpoint, 0);
}

bool NmsLoop::isBelowW(const Point& point, const Point& checkpoint, double margin) const
{
    const double W = m_reference.value();
    if (W < infinity) // strictly below, even where rounding loses the margin
        return point.theta < W && point.theta <= W - margin;
    const MeritFunction& merit = m_plan.formulation.merit; // θ overflowed, but its norm did not
    return point.isDefined && merit.normOf(point.H) < merit.normOf(checkpoint.H);
}

// If there is none, m_ending says why.
bool NmsLoop::findDirection(DirectionRule& rule)
{
    if (!differentiate())
        return false;

    ++m_counts.jacobians;
    m_direction.m.reset();
    m_direction.damping.reset();
    m_direction.refusal.reset();
    m_direction.path.reset();
    const Iterate at{m_system, m_linear, *m_point, m_k, m_reference.largest(), m_observer->stop};
    switch (rule.find(at, m_direction)) {
    case Finding::Found: m_hasDirection = true; break;
    case Finding::Singular: m_ending = Ending::Singular; break;
    case Finding::NoDescent: m_ending = Ending::NoDescent; break;
    case Finding::Undefined: m_ending = Ending::Undefined; break;
    case Finding::Cancelled: m_ending = Ending::Cancelled; break;
    }
    if (const Scaling* scaling = m_system.scaling()) {
        for (std::size_t j = 0; j < m_direction.d.size(); ++j)
            m_direction.d[j] *= scaling->variableSizes[j];
    }
    return m_hasDirection;
}

// W compares values of θ, so the units can change only where its memory can begin anew: at a point
// that has passed as a checkpoint. That is worth it once they are far off.
bool NmsLoop::adoptUnits()
{
    constexpr double tolerableDrift = 100;
    const bool hasNoMemory = m_plan.options.stabilization == Stabilization::None;
    if (!hasNoMemory && m_k != m_l && m_check != Check::Due)
        return true;
    // A variable that is 0 at the root ends as rounding noise. Scaled up, that would rule θ.
    const double leastShare = hasNoMemory ? 0 : 1e-9;
    const Scaling& units = m_units.find(m_system.jacobianOfF(), m_point->x, m_point->F, leastShare);
    const Scaling* current = m_system.scaling();
    if (current && !hasNoMemory && driftBetween(*current, units) < tolerableDrift)
        return true;

    const bool isFinite = m_system.rescale(*m_point, units);
    m_trail.changeUnits(*m_point);
    m_isRescaled = true;
    makeCheckpoint();
    m_reference.reset(m_point->theta, m_plan.options.reference, m_plan.options.M);
    return isFinite;
}

bool NmsLoop::canReturn() const
{
    return m_k != m_l && m_plan.options.stabilization != Stabilization::None;
}

// A point with no direction ends the run, unless a free step led there.
Move NmsLoop::leaveUnusablePoint()
{
    if (!canReturn() || m_ending == Ending::Cancelled || m_ending == Ending::Rounding)
        return Move::Stop;
    if (m_check == Check::None)
        ++m_counts.merits;
    m_check = Check::Unusable;
    return Move::Return;
}

// Evaluates x + αd, and says whether that is another point than x.
bool NmsLoop::tryStep(double alpha)
{
    m_system.step(m_point->unknown, m_direction.d, alpha, m_trial->unknown);
    if (m_trial->unknown == m_point->unknown)
        return false;
    m_system.evaluate(*m_trial);
    return true;
}

void NmsLoop::arrive(Check check, double stepLength, double alpha)
{
    m_trail.add(*m_point, stepLength, alpha);
    if (m_hasMetTolerance && !std::ranges::equal(m_point->x, m_peaks, [](double x, double peak) {
            return std::abs(x) <= peak;
        }))
        ++m_tailSteps;
    for (std::size_t j = 0; j < m_peaks.size(); ++j)
        m_peaks[j] = std::max(m_peaks[j], std::abs(m_point->x[j]));
    m_previous = nullptr;
    m_check = check;
    m_hasDirection = m_entersMemory = m_isRecalled = m_isRescaled = false;
    if (m_observer->onStep)
        m_countsOnArrival = counts();
}

} // namespace nms
