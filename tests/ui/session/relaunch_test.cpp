#include "tests/support/test.h"
#include "tests/ui/session/launch.h"
#include "ui/files/file_bytes.h"

#include <QStandardPaths>
#include <QTemporaryDir>

namespace nms {

/// What one launch leaves for the next.
class RelaunchTest : public QObject {
    Q_OBJECT

    static QString dataFile(const QString& name)
    {
        return QStandardPaths::locate(QStandardPaths::GenericDataLocation, "nmslab/" + name);
    }

    static void typeAndWaitForAutosave(test::Launch& app, const QString& text)
    {
        app.editText(text);
        QTRY_VERIFY(!dataFile("last-session.json").isEmpty()
                    && test::readFile(dataFile("last-session.json")).contains(text.toUtf8()));
    }

    static void crashAfterTyping(const QString& text)
    {
        test::Launch app;
        typeAndWaitForAutosave(app, text);
    }

    /// How many questions a launch asks, and the text that it then shows.
    static std::pair<qsizetype, QString> relaunchAnswering(const QString& answer)
    {
        test::Launch app;
        app.willAnswer({answer});
        app.session.offerLostWork();
        return {app.takeMessages().size(), app.setup().problem.text};
    }

    const QString m_showcaseText = showcaseSetup().problem.text;

private slots:
    void init() { test::Launch::forgetAll(); }

    void beginsWithTheShowcase()
    {
        test::Launch app;
        QVERIFY(app.setup() == showcaseSetup());
        QCOMPARE(app.lab.playback().chosenStep(), 4);
    }

    void reopensAsItWasLeft()
    {
        test::Launch first;
        first.editN(9);
        first.lab.document().setViewEntry("step", 2);
        first.window.resize(first.window.width(), 713);
        QVERIFY(first.window.close());

        test::Launch second;
        QVERIFY(second.setup() == first.setup());
        QCOMPARE(second.lab.playback().chosenStep(), 2);
        QCOMPARE(second.window.height(), 713);
    }

    void doesNotReopenInFullScreenAfterAPresentation()
    {
        {
            test::Launch first;
            first.press(Qt::Key_F5);
            QTRY_VERIFY(first.window.isFullScreen());
            QVERIFY(first.window.close());
        }
        QVERIFY(!test::Launch().window.isFullScreen());
    }

    void reopensAFileAsItNowIs()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.nms");
        writeAtomically(path, "x = 1");
        test::Launch first(openFile(path));
        first.editN(9);
        first.editText("discarded = 1");
        first.willAnswer({"Discard"});
        QVERIFY(first.window.close());

        writeAtomically(path, "x = 2");
        QCOMPARE(relaunchAnswering("Restore"), std::pair(qsizetype{0}, QString("x = 2")));
        QCOMPARE(Autosave::lastSession().work.experiment.setup.options.N, 9);

        QFile::remove(path);
        QCOMPARE(test::Launch().title(), "a.nms*");
    }

    void survivesADamagedRecord()
    {
        QVERIFY(test::Launch().window.close());
        writeAtomically(dataFile("last-session.json"), "{\"work\": {");
        QVERIFY(test::Launch().setup() == showcaseSetup());
    }

    void offersLostWorkUntilItIsSavedOrDiscarded()
    {
        crashAfterTyping("lost = 1");
        using Seen = std::pair<qsizetype, QString>;
        QCOMPARE(relaunchAnswering("Ask later"), Seen(1, m_showcaseText));
        QCOMPARE(relaunchAnswering("Restore"), Seen(1, "lost = 1"));
        QCOMPARE(relaunchAnswering("Discard"), Seen(1, m_showcaseText));
        QCOMPARE(relaunchAnswering("Restore"), Seen(0, m_showcaseText));
    }

    void leavesAnOpenWindowsWorkAlone()
    {
        {
            test::Launch first;
            typeAndWaitForAutosave(first, "busy = 1");
            test::Launch second;
            second.session.offerLostWork();
            QCOMPARE(second.takeMessages(), QStringList());
            QVERIFY(second.window.close());
        }
        QCOMPARE(relaunchAnswering("Restore").second, "busy = 1");
    }
};

NMS_TEST(RelaunchTest)

} // namespace nms

#include "relaunch_test.moc"
