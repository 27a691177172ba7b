#pragma once

#include "app/arguments.h"
#include "solver/studies/start_set.h"
#include "solver/studies/sweep_axis.h"
#include "solver/studies/tally.h"

// The flags that sweep, tune and benchmark share.

namespace nms {

Flag threadsFlag();

/// 0, for one on each core, unless the flag is given.
int readThreads(Arguments& arguments);

/// --measure, taking the measures up to `last`.
Flag measureFlag(Measure last, const QString& help);
Measure readMeasure(Arguments& arguments, Measure last);

/// --starts, --cloud, --spread and --seed, with these defaults.
Flags startSetFlags(StartScope scope, const Cloud& cloud);
StartScope readStartScope(Arguments& arguments, StartScope byDefault);
Cloud readCloud(Arguments& arguments, Cloud byDefault);

/// --vary, with a sentence on how the command uses it.
Flag varyFlag(const QString& help);
std::vector<SweepAxis> readVaried(Arguments& arguments, Method method);

} // namespace nms
