#pragma once

#include <QDeadlineTimer>
#include <QString>

#include <atomic>
#include <mutex>

namespace nms {

/// A progress bar on standard error, if that is a terminal. It wipes itself away when it ends.
class ProgressLine {
public:
    explicit ProgressLine(QString label);
    ~ProgressLine();

    /// Any thread may call these.
    void show(double share);
    void countOneOf(std::size_t total);

private:
    std::mutex m_mutex;
    std::atomic<std::size_t> m_done = 0;
    QString m_label;
    QDeadlineTimer m_nextFrame; ///< never, if no terminal is there to draw on
    bool m_isDrawn = false;
};

} // namespace nms
