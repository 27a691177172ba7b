#include "ui/landscape/track.h"

#include "solver/studies/probe.h"

namespace nms {
namespace {

int lastStepWithPoint(const Run& run)
{
    return run.firstBareStep().value_or(run.lastStep() + 1) - 1;
}

} // namespace

Track::Track(std::shared_ptr<const Run> run, Plane plane)
    : m_run(std::move(run)), m_plane(std::move(plane)), m_lastStep(lastStepWithPoint(*m_run))
{
    for (int step = 0; m_plane.isOfPath() && step <= m_lastStep; ++step)
        m_projected.push_back(m_plane.project(unknownOf(m_run->steps[step])));
}

QPointF Track::operator[](int step) const
{
    return m_plane.isOfPath() ? m_projected[step] : m_plane.project(unknownOf(m_run->steps[step]));
}

std::vector<bool> undoneMoves(const Run& run, int last)
{
    std::vector<bool> isUndone(last + 1);
    for (int step = last; step > 0; --step) {
        const StepRecord& record = run.steps[step];
        if (record.move != Move::Return && record.counts.returns == 0)
            break; // nor has there been one before
        if (record.move != Move::Return)
            continue;
        std::fill(isUndone.begin() + record.checkpointStep, isUndone.begin() + step, true);
        step = record.checkpointStep;
    }
    return isUndone;
}

std::vector<int> keptSteps(const Run& run, int most)
{
    const int last = lastStepWithPoint(run);
    const std::vector<bool> isUndone = undoneMoves(run, last);
    std::vector<int> steps;
    for (int step = 0; step < last; step += 1 + last / most) {
        if (step == 0 || !isUndone[step - 1])
            steps.push_back(step);
    }
    if (last >= 0)
        steps.push_back(last);
    return steps;
}

} // namespace nms
