#pragma once

#include "ui/experiment/experiment.h"

#include <QJsonObject>

// Experiment files (.nmslab), in the format of docs/experiments.md. Failures are FileErrors.

namespace nms {

/// All that a file holds. It has no paths, so it reads the same on any machine.
struct SavedExperiment {
    Experiment experiment;
    QJsonObject view;

    bool operator==(const SavedExperiment&) const = default;
};

inline constexpr qint64 mostExperimentBytes = 64'000'000;

bool isExperimentPath(const QString& path);

/// For input that has no name: JSON opens with a brace and a quoted key, and no problem does.
bool isExperimentText(const QString& text);

QJsonObject experimentJson(const SavedExperiment& saved);
SavedExperiment experimentFromJson(const QJsonObject& object, const QString& fileName);
SavedExperiment parseExperiment(const QByteArray& bytes, const QString& fileName);

SavedExperiment readExperimentFile(const QString& path);
void writeExperimentFile(const QString& path, const SavedExperiment& saved);

} // namespace nms
