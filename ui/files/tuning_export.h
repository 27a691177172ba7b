#pragma once

#include "solver/studies/tuning.h"

#include <QJsonObject>

class QTextStream;

// What a search found, for programs, in the formats of docs/tuning.md.

namespace nms {

/// The flags that turn the base into what was found: "--N 3 --beta 0.5".
QString flagsFound(const Tuning& tuning);

QJsonObject tuningJson(const Tuning& tuning, const QStringList& problemNames);

/// Four rows: before and after, on the starts tuned on and on the unseen ones.
void writeTuningCsv(QTextStream& out, const Tuning& tuning);

} // namespace nms
