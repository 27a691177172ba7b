#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/convergence/convergence_plot.h"
#include "ui/convergence/cost_plot.h"

#include <QJsonArray>

namespace nms {

using namespace test;

namespace {

struct ShownLanes {
    explicit ShownLanes(const Experiment& experiment) : lab(experiment)
    {
        showWidget(plot, {800, 600});
        settle(lab);
    }

    QPoint pixelOf(double step) const { return {qRound(plot.xAxis->coordToPixel(step)), 100}; }

    Lab lab;
    ConvergencePlot plot{lab};
};

} // namespace

class ConvergencePlotTest : public QObject {
    Q_OBJECT

private slots:
    void drawsTheGoldenRun()
    {
        ShownLanes shown({showcaseSetup()});
        const QJsonArray steps = readData("golden-traces.json")[0]["steps"].toArray();
        const std::vector<double> theta = graphValues(shown.plot, "θ");
        const std::vector<double> W = graphValues(shown.plot, "W");
        const std::vector<double> delta = graphValues(shown.plot, "Δ");
        QCOMPARE(std::ssize(theta), steps.size());
        for (int i = 0; i <= 12; ++i) {
            NMS_COMPARE_CLOSE(theta[i], std::log10(steps[i]["theta"].toDouble()), 1e-6);
            NMS_COMPARE_CLOSE(W[i], std::log10(steps[i]["W"].toDouble()), 1e-6);
            NMS_COMPARE_CLOSE(delta[i], std::log10(steps[i]["delta"].toDouble()), 1e-6);
        }
    }

    void keepsEveryPointInView_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("points");
        QTest::newRow("θ = 0 after one step") << "2x = 6" << 2;
        QTest::newRow("θ = 0 at the start") << "x = 1" << 1;
        QTest::newRow("undefined at the start") << "log(-x) = 0" << 1;
        QTest::newRow("θ overflows") << "1e200*x = 0" << 2;
        QTest::newRow("θ overflows after a step") << "exp(x) = 1e6" << 2;
    }

    void keepsEveryPointInView()
    {
        QFETCH(QString, text);
        ShownLanes shown(experimentOnText(
            text, {.method = Method::Newton, .stabilization = Stabilization::None}));
        const std::vector<double> theta = graphValues(shown.plot, "θ");
        QTEST(static_cast<int>(theta.size()), "points");
        for (const double value : theta)
            QVERIFY(shown.plot.yAxis->range().contains(value));
        QVERIFY(shown.plot.yAxis->range().size() < 20);
    }

    void thinsALongRunButKeepsItsExtremes()
    {
        ShownLanes shown(longExperiment(100'000));
        const Run& run = *shown.lab.runner().run();
        QCOMPARE(run.lastStep(), 100'000);
        const std::vector<double> theta = graphValues(shown.plot, "θ");
        QVERIFY(std::ssize(theta) <= 2 * static_cast<qsizetype>(shown.plot.width()));
        QCOMPARE(theta.front(), std::log10(run.steps.front().theta));
        QCOMPARE(theta.back(), std::log10(run.steps.back().theta));
    }

    void zoomsAndPansAllLanesTogether()
    {
        ShownLanes shown({showcaseSetup()});
        const QCPRange whole = shown.plot.xAxis->range();
        turnWheel(shown.plot, shown.pixelOf(8), 3);
        settle(shown.lab);
        const QCPRange zoomed = shown.plot.xAxis->range();
        QVERIFY(zoomed.size() < whole.size() / 2 && zoomed.contains(8));

        drag(shown.plot, shown.pixelOf(9), shown.pixelOf(7));
        settle(shown.lab);
        for (const QCPAxisRect* lane : shown.plot.axisRects())
            NMS_COMPARE_CLOSE(lane->axis(QCPAxis::atBottom)->range().lower, zoomed.lower + 2, 0.01);
        QVERIFY(!shown.lab.playback().chosenStep());

        QTest::mouseDClick(&shown.plot, Qt::LeftButton);
        settle(shown.lab);
        QCOMPARE(shown.plot.xAxis->range(), whole);
    }

    void selectsAndReadsOutTheStepUnderThePointer()
    {
        ShownLanes shown({showcaseSetup()});
        QTest::mouseClick(&shown.plot, Qt::LeftButton, {}, shown.pixelOf(9));
        QCOMPARE(shown.lab.playback().step(), 9);
        hover(shown.plot, shown.pixelOf(3));
        QCOMPARE(shown.plot.readOut().front(), "Step 3");
        QVERIFY(shown.plot.readOut().contains("θ\t18.7"));
        QVERIFY(shown.plot.readOut().contains("move\treturn"));
    }

    void showsOnlyWhatPlaybackHasRevealed()
    {
        ShownLanes shown({showcaseSetup()});
        const QCPRange scale = shown.plot.yAxis->range();
        shown.lab.playback().play();
        shown.lab.playback().select(4);
        settle(shown.lab);
        QCOMPARE(graphValues(shown.plot, "θ").size(), 5U);
        QCOMPARE(shown.plot.yAxis->range(), scale);
    }

    void plotsAgainstTheReportsCounts()
    {
        Lab lab({showcaseSetup()});
        CostPlot plot(lab);
        showWidget(plot, {600, 400});
        const QJsonValue counts = readData("golden-traces.json")[0]["counts"];
        for (const char* measure : {"jacobians", "merits"}) {
            lab.document().setViewEntry("against", measure);
            settle(lab);
            const QCPPlottableInterface1D& curve = *plot.plottable(0)->interface1D();
            QCOMPARE(curve.dataMainKey(curve.dataCount() - 1), counts[measure].toDouble());
        }
    }
};

NMS_TEST(ConvergencePlotTest)

} // namespace nms

#include "convergence_plot_test.moc"
