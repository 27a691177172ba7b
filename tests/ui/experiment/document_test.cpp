#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/experiment/document.h"

namespace nms {

using namespace test;

namespace {

void setN(Document& document, int N)
{
    document.edit("Change N", [N](Experiment& experiment) { experiment.setup.options.N = N; });
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void undoesAndRedoesEachEdit()
    {
        Document document({showcaseSetup()});
        setN(document, 7);
        setN(document, 8);
        document.undoStack().undo();
        QCOMPARE(document.setup().options.N, 7);
        document.undoStack().redo();
        QCOMPARE(document.setup().options.N, 8);
    }

    void restoresEveryVersionOfTheText()
    {
        const QStringList texts{"x = 1", "xx = 1", "x = 1",      "x = 11",
                                "",      "y = 2",  "y = 2y = 2", "2"};
        Document document(experimentOnText(texts[0]));
        for (const QString& text : texts) {
            document.beginGesture();
            for (const QString& typed : {text + " halfway", text})
                document.edit(
                    "Type", [&](Experiment& experiment) { experiment.setup.problem.text = typed; });
            document.endGesture();
        }
        for (qsizetype i = texts.size() - 2; i >= 0; --i) {
            document.undoStack().undo();
            QCOMPARE(document.setup().problem.text, texts[i]);
        }
        for (const QString& text : texts.mid(1)) {
            document.undoStack().redo();
            QCOMPARE(document.setup().problem.text, text);
        }
    }

    void takesAGestureAsOneStep()
    {
        Document document({showcaseSetup()});
        for (const int last : {6, 9}) {
            document.beginGesture();
            setN(document, last - 1);
            setN(document, last);
            document.endGesture();
        }
        QCOMPARE(document.undoStack().count(), 2);
        document.undoStack().undo();
        QCOMPARE(document.setup().options.N, 6);
    }

    void givesBackTheWorkAndItsHistoryAfterALoan()
    {
        Document document({showcaseSetup()});
        setN(document, 7);
        document.setViewEntry("step", 2);
        const Experiment own = document.experiment();

        document.lend({experimentOn("atan"), {{"enlarged", "landscape"}}});
        QVERIFY(!document.undoStack().canUndo());
        setN(document, 15);
        document.lend({experimentOn("josephy"), {}});
        QVERIFY(document.usersWork().experiment == own);

        document.takeBack();
        QVERIFY(document.experiment() == own);
        QCOMPARE(document.view(), QJsonObject({{"step", 2}}));
        document.undoStack().undo();
        QCOMPARE(document.setup().options.N, 3);
    }
};

NMS_TEST(DocumentTest)

} // namespace nms

#include "document_test.moc"
