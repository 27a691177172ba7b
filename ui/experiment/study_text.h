#pragma once

#include "solver/studies/tuning.h"

#include <QString>

// Sweeps, searches and benchmarks in words, for the window and the terminal.

namespace nms {

/// "Jacobians", "Share solved"
QString measureLabel(Measure measure);

/// "12.3", "85%". A share is 0% or 100% only if it is so exactly.
QString measureText(Measure measure, double value);

/// "step limit", "collapse"
QString shortfallText(const Shortfall& shortfall);

/// "1e−4", "Algorithm 2"
QString optionValueLabel(const OptionSpec& option, OptionValue value);

/// "Δ₀, free-step radius"
QString optionTitle(const OptionSpec& option);

/// What `options` has on the axes: "N = 3, M = 5".
QString settingText(std::span<const SweepAxis> axes, const Options& options);

/// "12 Jacobians", "18 of 20 solved, mean 12.3 Jacobians", "not solved (step limit)"
QString tallyText(const Tally& tally, Measure measure);

/// "this start", "all 6 starts", "a cloud of 20 starts"
QString startsText(const StartSet& starts);

/// Each option that the search changed: "N: 10 → 3".
QStringList changesFound(const Tuning& tuning);

/// A few words on whether the gain holds, and a sentence that gives the numbers.
QString gainHeadline(const Tuning& tuning);
QString gainMessage(const Tuning& tuning);

} // namespace nms
