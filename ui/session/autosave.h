#pragma once

#include "ui/session/snapshot.h"

#include <QDateTime>
#include <QLockFile>

#include <future>
#include <memory>

namespace nms {

/// Unsaved work that a window left behind when it crashed or was killed. While this lives, no other
/// window is offered it.
struct LostWork {
    Snapshot snapshot;
    QDateTime time;
    QString path;
    std::unique_ptr<QLockFile> claim;

    void discard() const;
};

/// Keeps copies of one window's work in the user's data folder: one to reopen, and one to recover
/// while the work is unsaved. The second has a lock beside it, which dies with the process; that
/// tells lost work from another window's.
class Autosave {
public:
    Autosave();

    /// Writes in the background, so that a slow disk does not hold up the window.
    void keep(const Snapshot& snapshot, bool isUnsaved);

    /// Waits for the writing. Tells whether the latest went well.
    bool flush();

    /// What the last window showed, without its unsaved edits; or else the first launch's run.
    static Snapshot lastSession();

    /// The newest comes first.
    static std::vector<LostWork> claimLostWork();

private:
    void write(const Snapshot& snapshot, bool isUnsaved);

    QString m_recoveryPath;
    QLockFile m_lock;
    bool m_hasFailed = false;
    std::future<void> m_writing; ///< last, so that it ends before what it uses
};

} // namespace nms
