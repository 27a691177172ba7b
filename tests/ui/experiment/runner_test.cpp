#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/experiment/runner.h"

namespace nms {

using namespace test;

class RunnerTest : public QObject {
    Q_OBJECT

private slots:
    void neverShowsAStaleRun()
    {
        Runner runner;
        QStringList shown;
        connect(&runner, &Runner::runReplaced, this,
                [&] { shown << runner.run()->setup.problem.name; });
        runner.solve(longExperiment(1'000'000).setup);
        runner.solve(experimentOn("atan").setup);
        runner.solve(experimentOn("josephy").setup);
        QTRY_VERIFY(!JobSlot::anyBusy(runner));
        QCOMPARE(shown, QStringList{"josephy"});
        QVERIFY(runner.run()->result->outcome.isTrueSolution());
    }

    void streamsALongRunAndStopsIt()
    {
        Runner runner;
        connect(&runner, &Runner::runReplaced, &runner, &Runner::stop);
        runner.solve(experimentOnText("var x[1..2000]\nx[i]/10000 = 0 for i in 1..2000",
                                      {.method = Method::SteepestDescent, .maxSteps = 1'000'000})
                         .setup);
        QTRY_VERIFY_WITH_TIMEOUT(runner.state() == Runner::State::Finished, 60'000);
        const Outcome& outcome = runner.run()->result->outcome;
        QCOMPARE(outcome.status, Status::Cancelled);
        QCOMPARE(runner.run()->lastStep(), outcome.counts.steps);
    }

    void keepsTheLastGoodRunWhileTheTextIsBroken()
    {
        Runner runner;
        runner.solve(experimentOnText("x^2 = 4").setup);
        QTRY_COMPARE(runner.state(), Runner::State::Finished);
        runner.solve(experimentOnText("\nx^2 = (4").setup);
        QTRY_COMPARE(runner.state(), Runner::State::Faulty);
        QCOMPARE(runner.fault()->where->line, 2);
        NMS_COMPARE_CLOSE(runner.run()->result->outcome.x[0], 2, 1e-8);
    }

    void keepsTheScalarsOnceTheHistoryIsFull()
    {
        constexpr std::size_t size = 1 << 20;
        HistoryBudget budget;
        std::size_t kept = 0;
        StepRecord step;
        for (int i = 0; i < 40; ++i) {
            step = {.x = std::vector<double>(size), .theta = 3};
            budget.admit(step);
            kept += step.x.size() * sizeof(double);
        }
        QVERIFY(kept > HistoryBudget::bytes / 2 && kept <= HistoryBudget::bytes);
        QVERIFY(step.x.empty());
        QCOMPARE(step.theta, 3);
    }
};

NMS_TEST(RunnerTest)

} // namespace nms

#include "runner_test.moc"
