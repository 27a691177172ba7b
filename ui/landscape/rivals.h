#pragma once

#include "solver/nms/options.h"

#include <QJsonValue>
#include <QString>

#include <optional>
#include <vector>

namespace nms {

class Lab;

/// A setting whose basins can be shown beside those of the current one.
struct Rival {
    QJsonValue entry; ///< what "basinsAgainst" holds for it: a stabilization's name, a pin's number
    QString name;
    QString currentName; ///< for the current setting, beside this one
    Options options;
};

/// The current options under each stabilization, and then each pin's options.
std::vector<Rival> rivalsOf(Lab& lab, const Options& current);

/// The one that the view names, if any.
std::optional<Rival> chosenRival(Lab& lab, const Options& current);

} // namespace nms
