#pragma once

#include "ui/experiment/document.h"

#include <QJsonObject>

// Experiment files (.nmslab), in the format of docs/experiments.md. They hold each problem's text
// and not its path, so they read the same on any machine. Failures are FileErrors.

namespace nms {

inline constexpr qint64 mostExperimentBytes = 64'000'000;

bool isExperimentPath(const QString& path);

/// For input that has no name: JSON opens with a brace and a quoted key, and no problem does.
bool isExperimentText(const QString& text);

QJsonObject experimentJson(const Work& work);
Work experimentFromJson(const QJsonObject& object, const QString& fileName);
Work parseExperiment(const QByteArray& bytes, const QString& fileName);

Work readExperimentFile(const QString& path);
void writeExperimentFile(const QString& path, const Work& work);

} // namespace nms
