#pragma once

#include "solver/nms/option_table.h"

#include <QJsonArray>
#include <QJsonObject>

#include <span>

// The solver's values as JSON. Numbers round-trip exactly; one that is not finite is null.

namespace nms {

QJsonValue jsonNumber(double value);
QJsonArray jsonNumbers(std::span<const double> values);

/// A choice by its name, a number, or "auto".
QJsonValue jsonValue(const OptionSpec& option, const Options& options);

/// The options that bear on a run, under the names of their flags.
QJsonObject jsonOptions(const Options& options, bool hasBounds);

} // namespace nms
