#include "ui/inspector/branches.h"

#include <vector>

namespace nms {

std::span<const Branch> branches()
{
    using Step = const StepRecord&;
    static constexpr auto isCompared = [](Step step) {
        return step.check == Check::Due || step.check == Check::LongDirection;
    };
    static const std::vector<Branch> lines{
        {"Check due, or ‖d‖ > Δ? Compare θ with W", "Steps 2 and 3(b) of the report", false,
         isCompared},
        {"θ ≥ W: go back to the last checkpoint", "Steps 2(a) and 3(b) of the report", true,
         [](Step step) { return step.move == Move::Return || step.check == Check::Revisited; }},
        {"θ < W: new checkpoint, update W", "Steps 2(b) and 3(b) of the report", true,
         [](Step step) { return isCompared(step) && step.entersMemory; }},
        {"‖d‖ ≤ Δ: full step, unchecked; shrink Δ", "Steps 2(b) and 3(a) of the report", false,
         [](Step step) { return step.move == Move::Free; }},
        {"Otherwise halve α until θ ≤ W − γασ", "Step 4 of the report", false,
         [](Step step) { return step.move == Move::Search || !step.trials.empty(); }},
        {"Solved, or no way on: stop", "The stopping test, which runs at every point", false,
         [](Step step) { return step.move == Move::Stop || step.move == Move::Restart; }},
    };
    return lines;
}

} // namespace nms
