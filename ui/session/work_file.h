#pragma once

#include "ui/session/snapshot.h"

#include <QFileSystemWatcher>
#include <QHash>
#include <QTimer>

namespace nms {

/// Ties the document to its file. It knows what is unsaved, and takes up what another program
/// writes to the file unless that would undo edits. It asks the user nothing.
class WorkFile : public QObject {
    Q_OBJECT

public:
    WorkFile(Document& document, QString experimentPath);

    /// The user's own work, even during a lesson.
    Snapshot snapshot() const { return {m_document.usersWork(), m_experimentPath}; }

    /// Whether closing would lose something. Settings tried on a problem do not count unless they
    /// belong to a saved experiment, since they reopen anyway.
    bool isUnsaved() const;

    /// Whether saving would overwrite another program's changes.
    bool hasChangedElsewhere() const;

    /// Puts other work in the document, as one undo step.
    void replace(const QString& label, const Snapshot& next);

    /// Saves the experiment or the problem, as the path's suffix says, and makes that the work's
    /// file; but a problem saved from an experiment is only a copy. Throws FileError.
    void save(const QString& path);

signals:
    /// The user's work or the state of its file did.
    void changed();

private:
    class PathChange;

    void followDocument();
    void watch();
    void checkFile();

    Document& m_document;
    QString m_experimentPath;
    QString m_watchedPath;
    QHash<QString, std::optional<Experiment>> m_saved; ///< each file as last read or written
    bool m_isUnreadable = false;
    QFileSystemWatcher m_watcher;
    QTimer m_settling;
};

} // namespace nms
