#include "ui/landscape/projection.h"

#include "ui/experiment/lab.h"
#include "ui/landscape/map_view.h"

namespace nms {

Projection::Projection(Lab& lab, QWidget& view, std::function<void()> redraw)
    : m_lab(lab), m_alongPath(new Computed<Question, ShownRuns>(view, std::move(redraw)))
{
}

std::optional<ShownRuns> Projection::shownRuns(bool holdsPlane)
{
    Question question{.run = m_lab.runner().run()};
    const Model& model = *question.run->model;
    for (const PinnedRun& pin : m_lab.pinnedRuns().shown()) {
        if (pin.run->setup.problem.name == question.run->setup.problem.name
            && pin.run->problem().size() == model.problem->size())
            question.pins.push_back({pin.run, pin.index, pin.name});
    }

    std::optional<ShownRuns> runs;
    if (slicesAlongPath(m_lab.document(), model)) {
        const std::shared_ptr<const ShownRuns>& latest = m_alongPath->answer();
        if (latest && isSameProblem(*latest->run().model, model))
            runs = *latest;
        if (runs && holdsPlane)
            question.plane = runs->current.plane();
        if (question.run->result) // only a finished run may be read by a worker
            m_alongPath->ask(std::move(question),
                             [](const Question& asked, const auto& publish, const auto& stop) {
                                 publish(project(asked, stop));
                             });
    } else {
        question.plane = variablePlane(m_lab.document(), model);
        runs = project(question, {});
    }

    if (runs) {
        runs->selected = std::clamp(runs->run().lastStep(), 0, m_lab.playback().step());
        runs->lastShown = std::min(m_lab.playback().lastShownStep(), runs->run().lastStep());
    }
    return runs;
}

ShownRuns Projection::project(const Question& question, const std::stop_token& stop)
{
    const Plane plane = question.plane ? *question.plane : Plane::ofPath(*question.run, stop);
    ShownRuns runs{.current = Track(question.run, plane)};
    for (const PinnedSource& pin : question.pins)
        runs.pinned.push_back({Track(pin.run, plane), pin.index, pin.name});
    return runs;
}

} // namespace nms
