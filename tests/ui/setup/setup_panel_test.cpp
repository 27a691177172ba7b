#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/setup/setup_panel.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTableView>

namespace nms {

using namespace test;

namespace {

struct ShownSetup {
    explicit ShownSetup(const Experiment& experiment) : lab(experiment)
    {
        showWidget(panel, {300, 1200});
        settle(lab);
    }

    const Options& options() { return lab.document().setup().options; }
    const std::vector<double>& start() { return lab.document().setup().start.custom; }

    Lab lab;
    SetupPanel panel{lab};
};

} // namespace

class SetupPanelTest : public QObject {
    Q_OBJECT

private slots:
    void oneDragIsOneUndoStep()
    {
        ShownSetup shown(experimentOn("rosenbrock"));
        auto& slider = visibleChild<QSlider>(shown.panel, "N ");
        drag(slider, {10, 8}, {slider.width(), 8});
        QCOMPARE(shown.options().N, 20);
        shown.lab.document().undoStack().undo();
        QCOMPARE(shown.options().N, 10);
        QVERIFY(!shown.lab.document().undoStack().canUndo());
    }

    void takesExactValuesAndResetsThem()
    {
        ShownSetup shown(experimentOn("rosenbrock"));
        enterText(visibleChild<QLineEdit>(shown.panel, "β"), "0.123");
        QCOMPARE(shown.options().beta, 0.123);
        enterText(visibleChild<QLineEdit>(shown.panel, "β"), "1.5");
        QCOMPARE(shown.options().beta, 0.123);
        QVERIFY(shownText(shown.panel).contains("0 < β < 1"));
        QTest::mouseClick(&visibleChild<QAbstractButton>(shown.panel, "Reset β"), Qt::LeftButton);
        QCOMPARE(shown.options().beta, Options().beta);
    }

    void showsOnlyWhatApplies()
    {
        ShownSetup shown(experimentOn("rosenbrock"));
        QVERIFY(!shownText(shown.panel).contains("Reformulation"));
        QVERIFY(shownText(shown.panel).contains("free-step radius"));
        choose(visibleChild<QComboBox>(shown.panel, "Stabilization"), "Nonmonotone");
        QVERIFY(!shownText(shown.panel).contains("free-step radius"));
        QVERIFY(shownText(shown.panel).contains("memory length"));
    }

    void disablesWhatTheTheoryDoesNotCover()
    {
        ShownSetup shown(experimentOn("rosenbrock"));
        QTest::mouseClick(&visibleChild<QAbstractButton>(shown.panel, "Merit and"), Qt::LeftButton);
        auto& merit = visibleChild<QComboBox>(shown.panel, "Merit");
        choose(merit, "Max-norm");
        QCOMPARE(shown.options().merit, Merit::Squared);
        QVERIFY(shownText(shown.panel).contains("½‖H‖²"));
        choose(visibleChild<QComboBox>(shown.panel, "Method"), "Pshenichny");
        QCOMPARE(shown.options().merit, Merit::MaxNorm);
    }

    void changesTheProblemsOwnParameter()
    {
        ShownSetup shown(experimentOnText("param a = 4 in 1..25\nx^2 = a"));
        auto& slider = visibleChild<QSlider>(shown.panel, "a ");
        drag(slider, {30, 8}, {slider.width(), 8});
        settle(shown.lab);
        NMS_COMPARE_CLOSE(shown.lab.runner().run()->result->outcome.x[0], 5, 1e-8);
    }

    void takesAStartTypedOrPasted()
    {
        ShownSetup shown(experimentOn("rosenbrock"));
        auto& y = visibleChild<QLineEdit>(shown.panel, "Start of y");
        enterText(y, "7");
        QCOMPARE(shown.start(), std::vector({-1.2, 7.0}));
        QCOMPARE(visibleChild<QComboBox>(shown.panel, "Start").currentText(), "Custom");

        QApplication::clipboard()->setText("np.array([3., -4.5])");
        QTest::keyClick(&y, Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(shown.start(), std::vector({3.0, -4.5}));
        QApplication::clipboard()->setText("1 2 3");
        QTest::keyClick(&y, Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(shown.start(), std::vector({3.0, -4.5}));
    }

    void editsOneOfManyComponents()
    {
        Experiment experiment = experimentOn("murty");
        experiment.setup.problem.parameters["n"] = 128;
        ShownSetup shown(experiment);
        enterText(visibleChild<QLineEdit>(shown.panel, "Set all"), "2");
        auto& table = visibleChild<QTableView>(shown.panel, "Components");
        table.setFocus();
        QTest::keyClick(&table, Qt::Key_End, Qt::ControlModifier);
        QTest::keyClick(&table, Qt::Key_F2);
        enterText(visibleChild<QLineEdit>(table), "5");
        std::vector<double> expected(128, 2);
        expected.back() = 5;
        QTRY_COMPARE(shown.start(), expected);
    }

    void showsMarkupInAProblemAsText()
    {
        ShownSetup shown(experimentOnText("about: <b>bold</b>\nx = 1"));
        QCOMPARE(visibleChild<QLabel>(shown.panel, "<b>bold</b>").textFormat(), Qt::PlainText);
    }
};

NMS_TEST(SetupPanelTest)

} // namespace nms

#include "setup_panel_test.moc"
