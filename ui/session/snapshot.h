#pragma once

#include "ui/experiment/document.h"

namespace nms {

/// The user's work with the files that it belongs to: what a window starts from and leaves behind.
struct Snapshot {
    Work work;
    QString experimentPath; ///< absolute; empty unless the work is a saved experiment

    /// The file that Save writes: the experiment's, or else the problem's. Empty if there is none.
    QString path() const;

    /// The file's name, or else the problem's.
    QString name() const;
};

/// The showcase run, at its most telling step.
Snapshot firstLaunch();

/// Two sample equations to type over.
ProblemSource sampleProblem();

/// A problem file with the default options, or an experiment. Throws FileError.
Snapshot openFile(const QString& path);

/// Gives the problem a text that was written elsewhere, whose parameters then have its values.
void adoptText(ProblemSource& problem, const QString& text);

/// The snapshot as its file, or the catalogue, now has it. So unsaved edits are dropped, and the
/// settings tried on a problem stay.
Snapshot reopened(Snapshot snapshot);

/// These throw FileError.
Snapshot readSnapshot(const QString& path);
void writeSnapshot(const QString& path, const Snapshot& snapshot);

} // namespace nms
