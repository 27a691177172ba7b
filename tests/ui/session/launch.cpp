#include "tests/ui/session/launch.h"

#include "tests/ui/support/driving.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QStandardPaths>
#include <QTest>
#include <QWindow>

namespace nms::test {

Launch::Launch(const Snapshot& start)
    : lab(start.work.experiment), session(lab, window, start.experimentPath)
{
    lab.document().restoreView(start.work.view);
    session.addActions(*window.fileMenu(), *window.editMenu());
    QObject::connect(&m_answering, &QTimer::timeout, [this] { answerDialog(); });
    m_answering.start(10);
    showWidget(window, window.size());
}

void Launch::forgetAll()
{
    QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/nmslab")
        .removeRecursively();
    QSettings().clear();
}

void Launch::press(QKeyCombination keys)
{
    showWidget(window, window.size());
    QTest::keyClick(&window, keys.key(), keys.keyboardModifiers());
}

void Launch::chooseInFileMenu(const QString& text)
{
    for (QMenu* menu : {window.fileMenu(), window.fileMenu()->findChild<QMenu*>()}) {
        menu->popup({});
        for (QAction* action : menu->actions()) {
            if (action->text().replace(QRegularExpression("&(.)"), "\\1").startsWith(text)) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                return;
            }
        }
        menu->hide();
    }
    throw std::runtime_error("The File menu has no " + text.toStdString());
}

void Launch::drop(const QString& path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const QPoint place = window.rect().center();
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.windowHandle(), &enter);
    QApplication::sendEvent(window.windowHandle(), &release);
    QApplication::processEvents();
}

void Launch::editText(const QString& text)
{
    lab.document().edit("typing", [&](Experiment& edited) { edited.setup.problem.text = text; });
}

void Launch::editN(int N)
{
    lab.document().edit("N", [&](Experiment& edited) { edited.setup.options.N = N; });
}

QString Launch::title() const
{
    return window.windowHandle()->title().remove(" — NMS Lab");
}

void Launch::answerDialog()
{
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog || dialog->parentWidget() != &window)
        return;
    const auto* box = qobject_cast<QMessageBox*>(dialog);
    if (box)
        m_messages << box->text();

    if (m_answers.isEmpty()) {
        QTest::keyClick(dialog, Qt::Key_Escape);
    } else if (box) {
        const QString answer = m_answers.takeFirst();
        for (QAbstractButton* button : box->buttons()) {
            if (button->text().remove('&') == answer)
                QTest::mouseClick(button, Qt::LeftButton);
        }
    } else {
        // Typing key by key would open the completer, which takes the Enter.
        auto& name = visibleChild<QLineEdit>(*dialog, "fileNameEdit");
        name.setText(m_answers.takeFirst());
        QTest::keyClick(&name, Qt::Key_Return);
    }
}

} // namespace nms::test
