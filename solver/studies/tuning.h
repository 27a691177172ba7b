#pragma once

#include "solver/studies/comparison.h"
#include "solver/studies/sweep_axis.h"

namespace nms {

struct TuningProblem {
    std::shared_ptr<const Model> model;
    std::vector<double> start; ///< what StartScope::This means for it
};

/// How to look for good settings: those that solve the most starts and, among them, cost least.
struct SettingsSearch {
    static constexpr int mostTrials = 100'000;
    static constexpr Cloud usualCloud{.size = 50};

    Options base;
    std::vector<SweepAxis> axes = stabilizationAxes();
    Measure cost = Measure::Jacobians;

    /// The starts to tune on. With a cloud, each problem's own are tuned on too.
    StartScope scope = StartScope::Cloud;
    Cloud cloud = usualCloud; ///< its seed is the search's too
    int unseenStarts = 200;   ///< of each problem, to check the result on
    int trials = 200;         ///< settings to try

    bool operator==(const SettingsSearch&) const = default;
};

/// What a search found.
struct Tuning {
    SettingsSearch search;
    Options found; ///< differs from the base only where that makes a difference
    Comparison tunedOn;
    Comparison unseen;
};

/// Whether the option may be searched. Those that say when to stop may not: a looser tolerance
/// would always win.
bool isTunable(const OptionSpec& option);

/// Runs the search, which gives the same for the same seed. Empty if the workers were asked to
/// stop. `onProgress` gets the share done, on the calling thread. Throws InputError for an axis
/// that cannot be searched, or a base that cannot run.
std::optional<Tuning> tune(const SettingsSearch& search, std::span<const TuningProblem> problems,
                           const Workers& workers,
                           const std::function<void(double)>& onProgress = {});

} // namespace nms
