#include "solver/verdicts/names.h"
#include "tests/solver/support/runs.h"
#include "tests/support/test.h"

#include <numbers>

namespace nms {

/// A run for each way of ending, with the words that explain it.
class StatusTest : public QObject {
    Q_OBJECT

private slots:
    void aSolverKeepsItsRunWhenMoved()
    {
        const Model model = readModel("x^2 = 4");
        std::vector<Solver> solvers;
        solvers.emplace_back(*model.problem, Options{}).run(std::array{-3.0});
        solvers.emplace_back(*model.problem, Options{}).run(std::array{3.0});
        std::swap(solvers[0], solvers[1]);
        QVERIFY(std::abs(solvers[0].explain().outcome.x[0] - 2) < 1e-8);
        QVERIFY(std::abs(solvers[1].explain().outcome.x[0] + 2) < 1e-8);
    }

    void blamesASymmetricStart()
    {
        const std::string circle = "x^2 + y^2 = 4; x*y = 1";
        QVERIFY(test::record(circle, {})
                    .result.verdict.advice.starts_with("All the variables began equal"));
        QVERIFY(test::record(circle + "\nstart: (2, 1)", {}).outcome().isTrueSolution());
        // Here no start would do.
        QVERIFY(
            !test::record("x^2 + y^2 = 1; x + y = 3", {}).result.verdict.advice.starts_with("All"));
    }

    void endsAsExpected_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Options>("options");
        QTest::addColumn<QString>("status");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* title, const char* text, const Options& options,
                            const char* status, const char* words) {
            QTest::newRow(title) << QString(text) << options << QString(status) << QString(words);
        };
        const Options newton{.method = Method::Newton};
        const Options bare{.method = Method::Newton, .stabilization = Stabilization::None};
        const Options monotone{.stabilization = Stabilization::Monotone};

        row("solved", "2x = 3", {}, "solved", "Solved in 1 step. Residual 0 at x = 1.5.");
        row("minimum", "x^2 + 1\nstart: 3", monotone, "stationary", "local minimum of θ");
        row("maximum", "x^2 - 2x", {}, "stationary",
            "At the start θ has next to no slope to follow. Residual 1 at x = 1.");
        row("singular", "x^2 - 2x", newton, "singular", "the Jacobian is singular");
        row("kink", "abs(x) + 1\nstart: 0", monotone, "line-search-failed", "a kink or a jump");
        row("undefined", "log(x)\nstart: 3", bare, "undefined", "log(x) with x = -0.296");
        row("undefined start", "x = 1; sqrt(y - 2) = 1", {}, "undefined",
            "At the start equation 2");
        row("no derivative", "sqrt(x) = 1\nstart: 0", {}, "undefined",
            "a derivative of equation 1");
        row("overshoot", "atan(x)\nstart: 2", bare, "diverged", "Nothing checks the full steps");
        row("asymptote", "3 + 1/x\nstart: 0.1", newton, "diverged", "assumption C");
        row("slow asymptote", "3 + 1/x\nstart: 0.1", {.method = Method::Alg1}, "diverged",
            "run off");
        row("far from a large root", "2pi*f*1e-9 = 1/(2pi*f*1e-12)", {}, "step-limit",
            "After 500 steps");
        row("terms that cancel",
            "param c = 299792458; 1000c^2*(1/sqrt(1 - v^2/c^2) - 1) = 450000\nstart: 20",
            {.method = Method::Auto}, "precision-limit", "Rounding alone");
        row("huge constants", "1e20 x^2 = 2e20", newton, "solved", "at x = 1.414.");
        row("attracting cycle", "x^3 - 2x + 2\nstart: 0.11",
            {.method = Method::Newton, .stabilization = Stabilization::None, .maxSteps = 12},
            "step-limit", "repeat every 2 steps");
        row("cycle", "x^3 - 2x + 2\nstart: 0", bare, "step-limit", "repeat every 2 steps");
        row("too few steps", "x^2 = 2\nstart: 100", {.maxSteps = 3}, "step-limit",
            "After 3 steps the step limit is reached");
        row("crawl", "x = 1; y/100 = 1\nstart: (0, 0)", {.method = Method::SteepestDescent},
            "step-limit", "The last 31 steps lowered the residual by 0.31%");
        row("wandering", "x^2 + 1\nstart: 0.3", bare, "step-limit", "only wander");
    }

    void endsAsExpected()
    {
        QFETCH(const QString, text);
        QFETCH(const Options, options);
        QFETCH(const QString, status);
        QFETCH(const QString, words);
        const test::RecordedRun run = test::record(text.toStdString(), options);
        QVERIFY2(name(run.outcome().status) == status.toStdString()
                     && run.message().contains(words),
                 qPrintable(run.message()));
        QCOMPARE(run.result.verdict.advice.empty(), status == "solved");
        QCOMPARE(std::ssize(run.steps), run.outcome().counts.steps + 1);
        QCOMPARE(run.steps.back().move, Move::Stop);
    }

    void aPoleIsNotThePrecisionLimit()
    {
        const test::RecordedRun run =
            test::record("tan(x)\nstart: pi/2", {.stabilization = Stabilization::Monotone});
        QVERIFY(run.outcome().status != Status::PrecisionLimit);
    }

    void hugeVariablesAreNotCalledNearASolution()
    {
        const test::RecordedRun run =
            test::record("sin(x) = 0.5\nstart: 1e17", {.method = Method::Newton});
        QCOMPARE(run.outcome().status, Status::PrecisionLimit);
        QVERIFY(run.message().contains("no telling whether a solution is near"));
    }

    void stopsAtTheNextPointWhenAsked()
    {
        const Model model = readModel("x^2 + 1\nstart: 0.3");
        for (const Options& options : test::everyMethod(false)) {
            std::stop_source source;
            const Result result =
                solve(*model.problem, model.starts[0].x, options,
                      {.onStep = [&](const StepRecord& /*step*/) { source.request_stop(); },
                       .stop = source.get_token()});
            QCOMPARE(result.outcome.status, Status::Cancelled);
            QCOMPARE(result.outcome.counts.steps, 1);
        }
    }

    void recoversFromAnOverflowingMerit()
    {
        const test::RecordedRun run =
            test::record("exp(x) = 2\nstart: 400", {.method = Method::Newton});
        QCOMPARE(run.steps.front().theta, infinity);
        QVERIFY(run.outcome().isTrueSolution());
        NMS_COMPARE_CLOSE(run.outcome().x[0], std::numbers::ln2, 1e-8);
    }
};

NMS_TEST(StatusTest)

} // namespace nms

#include "status_test.moc"
