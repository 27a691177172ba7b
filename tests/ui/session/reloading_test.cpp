#include "tests/support/test.h"
#include "tests/ui/session/launch.h"
#include "tests/ui/support/driving.h"
#include "ui/files/experiment_file.h"
#include "ui/files/file_bytes.h"

#include <QTemporaryDir>

namespace nms {

/// Another editor changes the open file.
class ReloadingTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("a.nms");

    static void letTheWatcherLook() { QTest::qWait(400); }

private slots:
    void init()
    {
        test::Launch::forgetAll();
        writeAtomically(m_path, "x = 1");
    }

    void followsEveryWayOfSaving()
    {
        test::Launch app(openFile(m_path));
        app.editN(2);
        letTheWatcherLook();
        for (const char* text : {"x = 2", "x = 3"}) {
            writeAtomically(m_path, text);
            QTRY_COMPARE(app.setup().problem.text, text);
        }

        QFile inPlace(m_path);
        QVERIFY(inPlace.open(QIODevice::WriteOnly));
        inPlace.write("x = 4");
        inPlace.close();
        QTRY_COMPARE(app.setup().problem.text, "x = 4");

        QFile::remove(m_path);
        QTRY_COMPARE(app.title(), "a.nms*");
        writeAtomically(m_path, "x = 5");
        QTRY_COMPARE(app.setup().problem.text, "x = 5");
        QCOMPARE(app.title(), "a.nms");
        QCOMPARE(app.setup().options.N, 2);
    }

    void keepsUnsavedEditsAndAsksBeforeOverwriting()
    {
        test::Launch app(openFile(m_path));
        app.editText("mine = 1");
        writeAtomically(m_path, "theirs = 1");
        letTheWatcherLook();
        QCOMPARE(app.setup().problem.text, "mine = 1");

        app.willAnswer({"Cancel"});
        app.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(test::readFile(m_path), "theirs = 1");
        app.willAnswer({"Overwrite"});
        app.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(test::readFile(m_path), "mine = 1");
    }

    void reloadsAnExperiment()
    {
        const QString path = m_folder.filePath("a.nmslab");
        writeExperimentFile(path, {test::experimentOn("josephy")});
        test::Launch app(openFile(path));
        writeExperimentFile(path, {test::experimentOn("josephy", {.N = 2})});
        QTRY_COMPARE(app.setup().options.N, 2);
        QCOMPARE(app.title(), "a.nmslab");
    }

    void waitsForALessonToEnd()
    {
        test::Launch app(openFile(m_path));
        app.lab.document().lend({test::experimentOn("josephy")});
        writeAtomically(m_path, "x = 2");
        letTheWatcherLook();
        QVERIFY(app.setup().problem.isInCatalogue());
        app.lab.document().takeBack();
        QTRY_COMPARE(app.setup().problem.text, "x = 2");
    }
};

NMS_TEST(ReloadingTest)

} // namespace nms

#include "reloading_test.moc"
