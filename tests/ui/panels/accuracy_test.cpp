#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "tests/ui/support/shown_window.h"
#include "ui/experiment/result_text.h"
#include "ui/files/data_source.h"
#include "ui/panels/run_details.h"

#include <QJsonObject>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

namespace nms {

using namespace test;

/// Digits, proofs and the verdict's offers, as the window shows them.
class AccuracyTest : public QObject {
    Q_OBJECT

    static QStringList offersIn(ShownWindow& shown)
    {
        QStringList offers;
        for (const auto* button :
             visibleChild<QWidget>(shown.window, "Verdict").findChildren<QPushButton*>()) {
            if (button->isVisible() && !button->isFlat()) // a link changes nothing
                offers << button->text();
        }
        return offers;
    }

    static QString cellIn(ShownWindow& shown, int row, int column)
    {
        shown.lab.document().setViewEntry("details", "solution");
        const auto& table = visibleChild<QTableView>(shown.window, "Solution table");
        return table.model()->index(row, column).data().toString();
    }

private slots:
    void showsOnlyDigitsThatAreRight()
    {
        const auto shown = [](double x, double error) {
            Result result{.outcome = {.x = {x, 1}}};
            result.accuracy.setErrors(result.outcome.x, {error, 0});
            return valueText(result, 0);
        };
        QCOMPARE(shown(1.41421568, 2.2e-6), "1.4142");
        QCOMPARE(shown(0.99999997, 4e-8), "1");
        QCOMPARE(shown(9.87654, 9e-5), "9.88"); // the fourth digit might be 6 or 7
        QCOMPARE(shown(-3e-17, 1e-16), "0");
    }

    void theProofArrivesBehindTheRun()
    {
        ShownWindow shown(experimentOnText("x^2 = 3"));
        QString atFirst;
        connect(&shown.lab.runner(), &Runner::changed, &shown.window,
                [&] { atFirst = shown.verdict(); });
        shown.lab.document().edit(
            "typing", [](Experiment& experiment) { experiment.setup.problem.text = "x^2 = 2"; });
        settle(shown.lab, &shown.window);
        QVERIFY(atFirst.contains("✓ Solved") && !atFirst.contains("proven"));

        const int digits = cellIn(shown, 0, 2).toInt();
        QVERIFY(shown.verdict().contains(QString("✓ Solved: %1 digits, proven").arg(digits)));
        const QString value = cellIn(shown, 0, 1);
        QVERIFY(digits >= 8 && value.size() - 1 <= digits);
        QCOMPARE(value, QString::number(std::sqrt(2), 'g', static_cast<int>(value.size()) - 1));

        const QByteArray json =
            visibleChild<RunDetails>(shown.window).exportedData(DataFormat::Json);
        QVERIFY(QJsonDocument::fromJson(json)["accuracy"]["proven"].toBool());
    }

    void aMissingProofIsNoWarning()
    {
        ShownWindow shown(experimentOnText("x + abs(x)/2 = 0"));
        QVERIFY(shown.verdict().contains("✓ Solved"));
        QVERIFY(!shownText(shown.window).contains("proof") && !shown.verdict().contains("proven"));
    }

    void offersTheRangeForANegativeRoot()
    {
        const QString text = "var x[1..2], y, z\n"
                             "x[1]^3 - 4*x[1] = 1; x[2] = x[1]; y = x[1]^2; z = -1\n"
                             "start: x = 0.5, y = 1, z = -1 # no line's end";
        ShownWindow shown(experimentOnText(text, {.method = Method::Auto}));
        QVERIFY(cellIn(shown, 0, 1).startsWith("−0.254"));
        QCOMPARE(offersIn(shown), QStringList{"Keep x, y ≥ 0"});

        shown.click("Keep x, y");
        QVERIFY(cellIn(shown, 0, 1).startsWith("2.11490"));
        QVERIFY(offersIn(shown).isEmpty());
        shown.lab.document().undoStack().undo();
        QCOMPARE(shown.lab.document().setup().problem.text, text);
    }

    void offersNoRangeWhereNoneIsSuggested()
    {
        for (const char* text : {"x + 2 = 0\nstart: x = -1", "x = 2\nstart: x = 1",
                                 "var x <= 5; x + 2 = 0\nstart: x = 1"}) {
            ShownWindow shown(experimentOnText(text));
            QVERIFY2(shown.verdict().contains("✓") && offersIn(shown).isEmpty(), text);
        }
    }

    void offersAutomaticOnlyWhereItSucceeds()
    {
        ShownWindow helped(experimentOn("freudenstein-roth", {.method = Method::Newton}));
        QCOMPARE(offersIn(helped), QStringList({"Start near solution 1", "Try Automatic"}));
        const QString promise = helped.verdict();
        helped.click("Try Automatic");
        const int steps = helped.lab.runner().run()->lastStep();
        QVERIFY(promise.contains(QString("Automatic solves it in %1 steps.").arg(steps)));
        helped.lab.document().undoStack().undo();
        QCOMPARE(helped.lab.document().setup().options.method, Method::Newton);

        ShownWindow hurried(experimentOn(
            "newton-cycle",
            {.method = Method::Newton, .stabilization = Stabilization::None, .maxSteps = 12}));
        hurried.click("Try Automatic");
        QVERIFY(hurried.lab.runner().run()->result->outcome.isTrueSolution());

        ShownWindow hopeless(experimentOnText("sin(x) + cos(x) = 1.5"));
        QVERIFY(offersIn(hopeless).isEmpty());
        QVERIFY(hopeless.verdict().contains("Automatic finds no solution either."));
        QVERIFY(!hopeless.verdict().contains("the method Automatic"));
    }

    /// Newton's step from 10 would end at −13.03.
    void theInspectorTellsOfACutStep()
    {
        ShownWindow shown(
            experimentOnText("var c > 0; log(c) = 0\nstart: c = 10", {.method = Method::Newton}));
        shown.click("First step");
        QVERIFY2(shownText(shown.window).contains("c goes to 0.1, not to −13"),
                 qPrintable(shownText(shown.window)));
    }

    void warnsOfAStartOutsideItsRange()
    {
        ShownWindow shown(experimentOnText("var c > 0; c^2 = 4"));
        enterText(visibleChild<QLineEdit>(shown.window, "Start of c"), "-1");
        settle(shown.lab, &shown.window);
        QVERIFY(shownText(shown.window).contains("lies outside its range"));
        QCOMPARE(cellIn(shown, 0, 1), "2");
    }
};

NMS_TEST(AccuracyTest)

} // namespace nms

#include "accuracy_test.moc"
