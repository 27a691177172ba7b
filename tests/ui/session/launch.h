#pragma once

#include "ui/experiment/lab.h"
#include "ui/session/session.h"
#include "ui/workspaces/main_window.h"

namespace nms::test {

/// The window with its session, as the program starts them. Destroying it without closing the
/// window leaves behind what a crash does.
class Launch {
public:
    explicit Launch(const Snapshot& start = Autosave::lastSession());

    /// Removes what earlier launches left.
    static void forgetAll();

    /// Answers the dialogs to come, in turn: with a button's text, or a path for a file dialog.
    /// Any further one is cancelled.
    void willAnswer(const QStringList& answers) { m_answers = answers; }

    /// The text of each message box since the last call.
    QStringList takeMessages() { return std::exchange(m_messages, {}); }

    void press(QKeyCombination keys);
    /// Clicks the File menu's item that starts with this text.
    void chooseInFileMenu(const QString& text);
    void drop(const QString& path);

    void editText(const QString& text);
    void editN(int N);
    const Setup& setup() { return lab.document().setup(); }

    /// The name in the title, with a * for unsaved work.
    QString title() const;

    Lab lab;
    MainWindow window{lab};
    Session session;

private:
    void answerDialog();

    QStringList m_answers;
    QStringList m_messages;
    QTimer m_answering;
};

} // namespace nms::test
