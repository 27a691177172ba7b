#include "solver/options/option_settings.h"
#include "tests/solver/support/evaluation.h"
#include "tests/support/test.h"

namespace nms {

class TryLinesTest : public QObject {
    Q_OBJECT

    static constexpr auto problem = "param n = 2, p = 1\nvar x[1..n]\nx[i] = p for i in 1..n\n"
                                    "start: x = 1\nstart \"far, far\": x = 9\n";

private slots:
    void readsASetup()
    {
        const Model model = readModel(
            std::string(problem)
            + "try \"Short memory\": N = 2, max-steps = 30, start = 2  # soon over\n"
              "try \"Pinned\": method = alg2, alg2.L5 = 1e-3, n = 3, param p = 0.5, start = (1, 2, 3),\n"
              "    pin: M = 0, start = \"far, far\"; pin: method = newton\n");
        QCOMPARE(model.tries.size(), 2U);
        const TryLine& first = model.tries.front();
        QCOMPARE(first.name, "Short memory");
        QCOMPARE(first.caption, "soon over");
        QCOMPARE(first.setup.start, 1);
        QCOMPARE(withSettings({}, first.setup.options), (Options{.N = 2, .maxSteps = 30}));

        const TryLine& second = model.tries.back();
        QCOMPARE(second.setup.parameters, (ParameterValues{{"n", 3}, {"p", 0.5}}));
        QCOMPARE(second.setup.point, (std::vector<double>{1, 2, 3}));
        QCOMPARE(second.pins.size(), 2U);
        QCOMPARE(second.pins[0].options, (OptionSettings{{"M", "0"}}));
        QCOMPARE(second.pins[0].start, 1);
        QCOMPARE(second.pins[1].options, (OptionSettings{{"method", "newton"}}));
    }

    void survivesAnotherSize()
    {
        const std::string text = std::string(problem) + "try \"Near\": start = (1, 2)";
        QCOMPARE(readModel(text, {{"n", 5}}).tries.size(), 1U);
    }

    void refuses_data()
    {
        test::addFaultColumns();
        const auto row = [](const char* text, const char* place, const char* advice) {
            QTest::newRow(text) << QString(problem) + text << place << advice;
        };
        row("try: M = 1", "6:4+1", "a name");
        row("try \"a\":", "6:5+3", "Say what to change");
        row("try \"a\": M", "6:10+1", "name = value");
        row("try \"a\": M = 1, betta = 0.5", "6:17+5", "Did you mean 'beta'?");
        row("try \"a\": beta = 2", "6:10+8", "0 < β < 1");
        row("try \"a\": beta = 0,5", "6:17+3", "decimal comma");
        row("try \"a\": method = newtn", "6:10+14", "Did you mean 'newton'?");
        row("try \"a\": method = newton, L5 = 1", "6:27+6", "but the method is newton");
        row("try \"a\": M = 1, pin: M = -1", "6:22+6", "M cannot be -1");
        row("try \"a\": M = 1, M = 2", "6:17+1", "set twice");
        row("try \"a\": p = 2", "6:10+1", "option p or param p");
        row("try \"a\": n = 2.5", "6:14+3", "whole number");
        row("try \"a\": start = 3", "6:18+1", "has 2 starts");
        row("try \"a\": start = (1, 2, 3)", "6:18+9", "3 values for 2 variables");
        row("try \"a\": M = 1\ntry \"a\": M = 2", "7:5+3", "has this name");
    }

    void refuses() { test::verifyFault(); }
};

NMS_TEST(TryLinesTest)

} // namespace nms

#include "try_lines_test.moc"
