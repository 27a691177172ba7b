#include "tests/support/test.h"
#include "tests/ui/session/launch.h"
#include "tests/ui/support/driving.h"
#include "ui/files/experiment_file.h"
#include "ui/files/file_bytes.h"

#include <QApplication>
#include <QClipboard>
#include <QTemporaryDir>

namespace nms {

class FileMenuTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    QString path(const QString& name) const { return m_folder->filePath(name); }

private slots:
    void init()
    {
        test::Launch::forgetAll();
        m_folder.emplace();
    }

    void solvesWhatIsTypedOverANewProblem()
    {
        test::Launch app;
        app.lab.document().setViewEntry("workspace", "benchmark");
        for (const double root : {3, 4}) { // the second time, the editor is already open
            app.willAnswer({"Discard"});
            app.press(Qt::CTRL | Qt::Key_N);
            QTest::keyClicks(app.window.focusWidget(), QString("u^2 = %1").arg(root * root));
            test::settle(app.lab);
            QCOMPARE(app.lab.runner().run()->result->outcome.x.size(), 1U);
            NMS_COMPARE_CLOSE(app.lab.runner().run()->result->outcome.x[0], root, 1e-8);
        }
    }

    void savesANewProblem()
    {
        test::Launch app;
        app.press(Qt::CTRL | Qt::Key_N);
        QCOMPARE(app.title(), "untitled");
        app.editText("θ^2 = 2\n");
        QCOMPARE(app.title(), "untitled*");

        app.willAnswer({path("mine")});
        app.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(test::readFile(path("mine.nms")), "θ^2 = 2\n");
        QCOMPARE(app.title(), "mine.nms");

        app.editText("x = 3");
        app.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(test::readFile(path("mine.nms")), "x = 3");
        QCOMPARE(app.takeMessages(), QStringList());
    }

    void savesAndOpensAnExperiment()
    {
        test::Launch app;
        app.editN(7);
        QCOMPARE(app.title(), "dennis-schnabel");
        app.willAnswer({path("beta 0.8")});
        app.chooseInFileMenu("Save Experiment As");
        QCOMPARE(app.title(), "beta 0.8.nmslab");
        app.editN(8);
        QCOMPARE(app.title(), "beta 0.8.nmslab*");

        app.willAnswer({"Discard"});
        app.press(Qt::CTRL | Qt::Key_N);
        QVERIFY(!app.lab.playback().chosenStep());
        app.willAnswer({path("beta 0.8.nmslab")});
        app.press(Qt::CTRL | Qt::Key_O);
        QCOMPARE(app.setup().options.N, 7);
        QCOMPARE(app.lab.playback().chosenStep(), 4);
        QCOMPARE(app.title(), "beta 0.8.nmslab");
    }

    void undoingOpenGivesBackTheEarlierFile()
    {
        writeExperimentFile(path("a.nmslab"), {test::experimentOn("josephy")});
        test::Launch app;
        app.drop(path("a.nmslab"));
        QCOMPARE(app.title(), "a.nmslab");
        app.lab.document().undoStack().undo();
        QCOMPARE(app.title(), "dennis-schnabel");
        app.lab.document().undoStack().redo();
        QCOMPARE(app.title(), "a.nmslab");
    }

    void listsRecentFiles()
    {
        writeAtomically(path("R&D.nms"), "x = 1");
        writeAtomically(path("b.nms"), "x = 2");
        test::Launch app;
        app.drop(path("R&D.nms"));
        app.drop(path("b.nms"));
        app.chooseInFileMenu("2  R&D.nms");
        QCOMPARE(app.setup().problem.text, "x = 1");
    }

    void keepsTheWorkWhenAFileCannotBeOpenedOrSaved()
    {
        writeAtomically(path("newer.nmslab"), R"({"format": 2})");
        QDir(path({})).mkdir("folder");
        writeAtomically(path("folder/a.nms"), "x = 1");
        test::Launch app(openFile(path("folder/a.nms")));
        app.editText("x = 2");

        app.drop(path("newer.nmslab"));
        QVERIFY(app.takeMessages().value(0).contains("newer NMS Lab"));

        QDir(path("folder")).removeRecursively();
        app.willAnswer({"Save"});
        QVERIFY(!app.window.close());
        QVERIFY(app.takeMessages().value(1).startsWith("Cannot save"));
        QCOMPARE(app.setup().problem.text, "x = 2");
        QCOMPARE(app.title(), "a.nms*");
    }

    void asksOnClosingOnlyForUnsavedWork()
    {
        test::Launch tuned;
        tuned.editN(9);
        tuned.press(Qt::CTRL | Qt::Key_Q);
        QVERIFY(!tuned.window.isVisible());

        test::Launch typed;
        typed.editText("x = 5");
        typed.willAnswer({"Cancel"});
        QVERIFY(!typed.window.close());
        typed.willAnswer({"Save", path("five.nms")});
        QVERIFY(typed.window.close());
        QCOMPARE(test::readFile(path("five.nms")), "x = 5");
    }

    void asksBeforeACatalogueProblemReplacesUnsavedText()
    {
        test::Launch app;
        app.editText("x = 5");
        const auto pick = [&](const QString& answer) {
            app.willAnswer({answer});
            app.lab.document().edit(
                "problem", [](Experiment& edited) { edited = test::experimentOn("josephy"); });
            QTest::qWait(50);
        };
        pick("Cancel");
        QCOMPARE(app.setup().problem.text, "x = 5");
        pick("Discard");
        QCOMPARE(app.title(), "josephy");
        QCOMPARE(app.takeMessages().size(), 2);
    }

    void savesTheUsersWorkDuringALesson()
    {
        writeAtomically(path("a.nms"), "x = 1");
        test::Launch app(openFile(path("a.nms")));
        app.editText("x = 2");
        app.lab.document().lend({test::experimentOn("josephy")});
        QCOMPARE(app.title(), "a.nms*");
        app.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(test::readFile(path("a.nms")), "x = 2");

        app.editText("x = 3");
        QVERIFY(app.window.close());
        QCOMPARE(Autosave::lastSession().work.experiment.setup.problem.text, "x = 2");
    }

    void copiesTheRunAsACommand()
    {
        test::Launch app(Snapshot{{test::experimentOn("josephy", {.N = 4})}});
        test::settle(app.lab);
        app.press(Qt::CTRL | Qt::SHIFT | Qt::Key_C);
        QCOMPARE(QApplication::clipboard()->text(), "nmslab solve josephy --method alg2 --N 4");
    }
};

NMS_TEST(FileMenuTest)

} // namespace nms

#include "file_menu_test.moc"
