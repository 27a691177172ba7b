#include "solver/accuracy/proof.h"
#include "solver/model/vectors.h"
#include "tests/solver/support/random_problems.h"
#include "tests/solver/support/runs.h"
#include "tests/support/test.h"

#include <cfenv>
#include <mpfr.h>

namespace nms {

class ProofTest : public QObject {
    Q_OBJECT

    /// A result that calls x a solution, whatever the solver would say.
    static Result claimed(const std::vector<double>& x)
    {
        return {.outcome = {.status = Status::Solved, .x = x}, .verdict = {.headline = "Solved"}};
    }

    static bool proves(const std::string& text, const std::vector<double>& x)
    {
        Result result = claimed(x);
        return prove(*readModel(text).problem, result);
    }

    /// Compares with the decimal itself, not with the double nearest to it.
    static bool encloses(const Enclosure& box, int index, const QString& decimal)
    {
        mpfr_t exact;
        mpfr_init2(exact, 200);
        mpfr_set_str(exact, qPrintable(decimal), 10, MPFR_RNDN);
        const bool isInside =
            mpfr_cmp_d(exact, box.lower[index]) >= 0 && mpfr_cmp_d(exact, box.upper[index]) <= 0;
        mpfr_clear(exact);
        return isInside;
    }

private slots:
    void provesAZeroWhoseEquationCancelsInConstants()
    {
        QVERIFY(proves("atan2(-x, y)/(2pi) + 0.25 = z; x^2 + y^2 = 1; z = 0", {1, 7e-16, 0}));
        QVERIFY(proves("cos(x + 1) = cos(1)", {3e-17}));
    }

    /// The roots were computed with mpmath at 50 digits. Some constants are past saving, and then
    /// no digit is asked for; but whatever is claimed must hold.
    void countsTheDigitsThatConstantsLose_data()
    {
        QTest::addColumn<QString>("root");
        QTest::addColumn<int>("leastDigits");
        const auto add = [](const char* text, const char* root, int digits) {
            QTest::newRow(text) << root << digits;
        };
        add("param c = 299792458; K = 1000c^2*(1/sqrt(1 - 30^2/c^2) - 1)",
            "450000.0000000033796745453", 0);
        add("p = 1 - normcdf(8)", "6.220960574271784123515995e-16", 0);
        add("var x > 0; x^2 = 1 - normcdf(9)", "3.359446987160000784725796e-10", 0);
        add("param a = 1 - cos(1e-7); var x > 0; x^3 = 1e15a", "1.70997594667669651435979", 0);
        add("param c = 299792458; t = 86400(1 - sqrt(1 - 3874^2/c^2))",
            "0.000007213758079684113667595762", 4);
        add("param r = 1e-10; P*((1 + r)^360 - 1)/r = 250000", "694.444431979166741666088", 4);
        add("param a = 1 - cos(1e-4); x + x^3 = 2e8a", "0.682327803480321004110281", 5);
        add("x = sin(1e10*0.1001)", "0.2180649435411144005116092", 4);
        add("x*(0.3 - 0.29999) = 1", "100000.0", 9);
        add("x = exp(-157800/4000.1)", "7.370738459668543650665914e-18", 12);
        add("x = (0.3 - 0.3)*1e20 + 2^10/4 + sqrt(9)", "259.0", 15);
    }

    void countsTheDigitsThatConstantsLose()
    {
        QFETCH(const QString, root);
        QFETCH(const int, leastDigits);
        const Model model = readModel(QTest::currentDataTag());
        Result result = solve(*model.problem, model.starts[0].x, {.method = Method::Auto});
        if (result.outcome.isTrueSolution()) // as estimated
            QVERIFY(std::abs(result.outcome.x[0] - root.toDouble())
                    <= result.accuracy.errors.at(0));
        const bool isProven = prove(*model.problem, result);
        QVERIFY(!isProven || encloses(*result.accuracy.enclosure, 0, root));
        QVERIFY((isProven ? *result.accuracy.leastDigits() : 0) >= leastDigits);
    }

    void blamesAConstantThatIsLost()
    {
        const Result result = test::record("K = 9e19*(1/sqrt(1 - 1e-14) - 1)", {}).result;
        QVERIFY(!result.outcome.isTrueSolution());
        QCOMPARE(result.verdict.headline, "Lost in rounding");
    }

    void enclosesAKnownRoot_data()
    {
        QTest::addColumn<QString>("root");
        const auto add = [](const char* text, const char* root) { QTest::newRow(text) << root; };
        add("x^2 = 2", "1.41421356237309504880168872420969808");
        add("cos(x) = x", "0.739085133215160641655312087673873404");
        add("x*exp(x) = 1", "0.567143290409783872999968662210355550");
        add("x = 0.1", "0.1");
        add("sin(x) = 0", "3.14159265358979323846264338327950288");
        add("var H, OH; H*OH = 1e-14; H = OH + 1e-8",
            "1.05124921972503928638486060741613027e-7 9.5124921972503928638486060741613027e-8");
        add("var x, y; x*y = 10; 1e-15*x - 1e14*y = 0", "1e15 1e-14");
        add("1e-150*x^2 = 4e130", "2e140");
        add("var x, y; sin(x) + y = 0; x = 0.3*y", "0 0");
        add("var x, y, z; 1e20*x + y^2 = 2 + z; 0.3*z = x*y; x + 0.7*z = 0",
            "0 1.41421356237309504880168872420969808 0");
        add("abs(x) + max(x, 7) + floor(x) = 9.5", "1.5");
        add("var x >= 0, y >= 0; x perp x + y + 1; y perp y^2 - 2 + x",
            "0 1.41421356237309504880168872420969808");
        add("var 0 <= x <= 0.1; x perp x - 1", "0.1");
        add("var x >= 0, y; x perp sqrt(x) + y; y^3 = 0.001 + x", "0 0.1");
    }

    /// From a point that has only 8 digits right, and from one that has all.
    void enclosesAKnownRoot()
    {
        QFETCH(QString, root);
        const Model model = readModel(QTest::currentDataTag());
        const QStringList decimals = root.split(' ');
        for (const double offset : {3e-9, 0.0}) {
            std::vector<double> x;
            for (const QString& decimal : decimals)
                x.push_back(decimal.toDouble() * (1 + offset));
            Result result = claimed(x);
            QVERIFY(prove(*model.problem, result));
            for (int j = 0; j < decimals.size(); ++j)
                QVERIFY(encloses(*result.accuracy.enclosure, j, decimals[j]));
            const int digits = *result.accuracy.leastDigits();
            const int expected = maxNorm(x) == 0 ? 15 : 8;
            QVERIFY(offset == 0 ? digits >= 14 : digits == expected);
            QCOMPARE(result.verdict.headline,
                     "Solved: " + std::to_string(digits) + " digits, proven");
        }
    }

    void doesNotProve_data()
    {
        QTest::addColumn<std::vector<double>>("x");
        const auto add = [](const char* text, const std::vector<double>& x) {
            QTest::newRow(text) << x;
        };
        // Near misses
        add("x^2 + 1e-30 = 0", {1e-15});
        add("(x - 1)^2 + 1e-40 = 0", {1});
        add("cosh(x) - sinh(x) = 0", {40});
        add("tanh(x) = 1", {25});
        add("exp(-x^2) = 0", {40});
        add("var x, y; x^2 + y^2 = 1; y = 1 + 2^-52", {1e-9, 1});
        // Roots that are not regular
        add("x^2 = 0", {0});
        add("(x - 0.1)^3 = 0", {0.1});
        add("var x, y; x + y = 1; 2*x + 2*y = 2", {0.5, 0.5});
        add("var x, y; 0.1*x + 0.3*y = 0.4; x + 3*y = 4", {1, 1});
        // Kinks, jumps, poles and the edges of domains
        add("abs(x) + 1e-300 = 0", {0});
        add("x + abs(x)/2 = 0", {0});
        add("max(x - 1, 2*x - 2) = 0", {1});
        add("x + if(x < 0, -1e-300, 1e-300) = 0", {0});
        add("x - 1 + 1e-30*(floor(x) - 0.5) = 0", {1});
        add("x + 1e-30*if(x == 0, 1, 0) = 0", {0});
        add("tan(x) = 0", {1.5707963267948966});
        add("x + 0/x = 0", {1e-300});
        add("(x - 1)^2/(x - 1) = 0", {1 + 1e-15});
        add("x + 0*sqrt(x - 1e-300) = 0", {1e-300});
        // Bounds
        add("var x >= 0; x perp x - 1e-300", {0});
        add("var x >= 0; x perp x + 1e-30", {1e-30});
        add("var x <= 1; x perp x - 1 + 2^-60", {1});
        add("var x >= 0; x perp 0*x", {0});
        // A root that x is not at
        add("x^2 = 2", {1});
        add("var x, y; x = 1; y = 1e-20", {1, 1e-25});
    }

    void doesNotProve()
    {
        QFETCH(std::vector<double>, x);
        Result result = claimed(x);
        QVERIFY(!prove(*readModel(QTest::currentDataTag()).problem, result));
        QVERIFY(!result.accuracy.enclosure && result.verdict.headline == "Solved");
    }

    void tellsTwoCloseRootsApart()
    {
        Result result = claimed({1 + 1e-9});
        QVERIFY(prove(*readModel("(x - 1)*(x - 1.000000001) = 0").problem, result));
        QVERIFY(encloses(*result.accuracy.enclosure, 0, "1.000000001"));
        QVERIFY(!encloses(*result.accuracy.enclosure, 0, "1"));
    }

    void respectsRanges()
    {
        QVERIFY(proves("var x > 0; x^2 = 2", {std::sqrt(2)}));
        QVERIFY(!proves("var x >= 0; x^2 = 2", {-std::sqrt(2)}));
        QVERIFY(!proves("var x >= 1; x - 1 + 2^-60 = 0", {1}));

        // The root has x = 0 exactly, and a y that no double holds.
        const std::string washout = ", y; x*(y - 3) = 0; y^2 + x = 2";
        QVERIFY(proves("var x >= 0" + washout, {0, std::sqrt(2)}));
        QVERIFY(!proves("var x > 0" + washout, {0, std::sqrt(2)}));
        QVERIFY(!proves("var x >= 0, y; x + y^2 = 2 - 1e-40*y; y^2 = 2", {0, std::sqrt(2)}));
    }

    /// The root is (1, 2, 0) in the first units.
    void holdsInAnyUnits()
    {
        test::Draws draws(5);
        for (int round = 0; round < 100; ++round) {
            QString text = "var x, y, z\n"
                           "%4*((x/%1)^2 + y/%2 + sin(z/%3) - 3) = 0\n"
                           "%5*((x/%1)*(y/%2) - 2*exp(z/%3)) = 0\n"
                           "%6*(x/%1 - y/%2 + 3*(z/%3) + 1) = 0";
            QStringList units;
            for (int k = 0; k < 6; ++k) {
                units << QString("1e%1").arg(draws.integer(-30, 30));
                text = text.arg(units.back());
            }
            Result result = claimed({units[0].toDouble(), 2 * units[1].toDouble(), 0});
            QVERIFY2(prove(*readModel(text.toStdString()).problem, result), qPrintable(text));
            const Enclosure& box = *result.accuracy.enclosure;
            QVERIFY(encloses(box, 0, units[0]) && encloses(box, 2, "0"));
            QVERIFY(result.accuracy.leastDigits() >= 13);
            QVERIFY(box.upper[2] - box.lower[2] < 1e-13 * units[2].toDouble());
        }
    }

    void provesWhatTheSolverFindsUpToItsLimit()
    {
        for (const int n : {ProofLimits::unknowns, ProofLimits::unknowns + 1}) {
            const Model model = test::catalogueModel("broyden-tridiagonal", {{"n", n}});
            Result result = solve(*model.problem, model.starts[0].x, {});
            QVERIFY(result.outcome.isTrueSolution() && !result.accuracy.enclosure);
            QCOMPARE(prove(*model.problem, result), n == ProofLimits::unknowns);
        }
    }

    void needsASolutionAndTimeAndTheUsualRounding()
    {
        const Model model = readModel("x^2 = 4");
        Result result = claimed({2});
        const std::stop_source stopped;
        std::stop_source(stopped).request_stop();
        QVERIFY(!prove(*model.problem, result, stopped.get_token()));

        std::fesetround(FE_UPWARD);
        const bool isProven = prove(*model.problem, result);
        std::fesetround(FE_TONEAREST);
        QVERIFY(!isProven);

        result.outcome.caveat = CaveatKind::Collapse;
        QVERIFY(!prove(*model.problem, result));
    }
};

NMS_TEST(ProofTest)

} // namespace nms

#include "proof_test.moc"
