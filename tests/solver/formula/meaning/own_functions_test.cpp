#include "tests/solver/support/evaluation.h"
#include "tests/support/test.h"

namespace nms {

class OwnFunctionsTest : public QObject {
    Q_OBJECT

    using Numbers = std::vector<double>;

private slots:
    void givesUnknownsAndValues_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("names");
        QTest::addColumn<Numbers>("F");
        const auto row = [](const char* rule, const char* text, const char* names,
                            const Numbers& F) { QTest::newRow(rule) << text << names << F; };

        // F is taken at (3, 2).
        row("used below", "f(t) = t^2\nf(x + 1) = 1", "x", {15});
        row("used above", "f(x) = 1\nf(t) = t^2", "x", {8});
        row("with let", "let f(t) = t^2, g(t) = 2t\nf(g(x))", "x", {36});
        row("unused, an equation", "f(x) = x^3 - 2x - 5", "x", {16});
        row("unused, in their place", "f(x, y) = x - y\nx*y = 1", "x y", {1, 5});
        row("unused with let", "let f(x) = x - 1", "x", {2});
        row("a spare helper", "let f(t) = t - 1\nx = 1", "x", {2});
        row("defined and set", "f(x) = x^2 = 4", "x", {5});
        row("defined, then set", "f(x) = x^2\nf(x) = 4", "x", {5});
        row("arguments swapped", "f(x, y) = x - 2y\nf(y, x); f(x, y)", "x y", {-4, -1});
        row("its own value as argument", "f(t) = t + 1\nf(f(f(x)))", "x", {6});
        row("other names are the text's", "g(t) = t*y\nf(y) = g(y) + y\nf(x); y", "x y", {9, 2});
        row("an argument hides a parameter", "param T = 9\nf(T) = 2T\nf(x) = T", "x", {-3});
        row("an argument hides e", "f(e) = 2e\nf(x)", "x", {6});
        row("an index of its own", "var x[1..2]\ns(t) = sum(i in 1..2, i*t)\ns(x[i]) for i in 1..2",
            "x[1] x[2]", {9, 6});
        row("an argument as an index", "var x[1..2]\nd(k) = x[k] - k\nd(1); d(2)", "x[1] x[2]",
            {2, 0});
        row("in a parameter", "sq(t) = t^2\nparam a = sq(4)\nx = a", "x", {-13});
        row("let hides a built-in", "let sin(t) = 2t\nsin(x)", "x", {6});

        row("not a product", "h(T) = 2T\nh = 1", "h T", {2, 2});
        row("not a built-in", "sqrt(x) = sqrt(x) + x", "x", {-3});
        row("not an element", "param n = 2\nx(1) = 1\nx(n) = n + 0x(2)", "x[1] x[2]", {2, 0});
        row("not a loop", "var x(1..2)\nlet a(i) = i for i in 1..2\nx(i) = a(i) for i in 1..2",
            "x[1] x[2]", {2, 0});
    }

    void givesUnknownsAndValues()
    {
        QFETCH(QString, text);
        QFETCH(Numbers, F);
        QCOMPARE(test::faultIn(text.toStdString()), "accepted");
        const Model model = readModel(text.toStdString());
        QTEST(test::variableNames(*model.problem), "names");
        Numbers x{3, 2};
        x.resize(F.size());
        const Numbers values = test::valuesAt(*model.problem, x);
        for (std::size_t i = 0; i < F.size(); ++i)
            NMS_COMPARE_CLOSE(values[i], F[i], 1e-15);
        QCOMPARE_LT(test::derivativeError(*model.problem, x), 1e-6);
    }

    void namesEquationsAndCaptionsParameters()
    {
        const Model model = readModel(
            "param load = 2 in 0..5  # weight <b>\nparam k = 1; % stiffness\nparam bare = 1\n# not its own\n"
            "var a, u[1..2], z\n\"mass balance\": a = load\n“heat”: u[i] = i for i in 1..2\nz = k");
        QCOMPARE(model.problem->equationName(0), "mass balance");
        QCOMPARE(model.problem->equationName(2), "heat[2]");
        QCOMPARE(model.problem->equationName(3), "equation 4");
        QCOMPARE(model.parameters[0].caption, "weight <b>");
        QCOMPARE(model.parameters[1].caption, "stiffness");
        QCOMPARE(model.parameters[2].caption, "");
    }

    void refuses_data()
    {
        test::addFaultColumns();
        const auto row = [](const char* text, const char* place, const char* advice) {
            QTest::newRow(text) << text << place << advice;
        };
        row("f(t) = f(t - 1)\nf(x)", "1:8+8", "cannot call itself");
        row("f(t) = g(t)\ng(t) = 2f(t)\nf(x)", "2:9+4", "cannot call itself");
        row("f(t) = t\nf(x, 1)", "2:1+7", "defined as f(t)");
        row("let f(t) = t\nf + x", "2:1+1", "needs its arguments");
        row("f(t, t) = t\nf(x, 1)", "1:6+1", "a name of its own");
        row("var x\nf(t) = t*y\nf(x)", "2:10+1", "Unknown name 'y'");
        row("speed(t) = t\nsped(x) + speed(x)", "2:1+7", "Did you mean 'speed'?");
        row("\"\": x = 1", "1:1+2", "empty");
    }

    void refuses() { test::verifyFault(); }
};

NMS_TEST(OwnFunctionsTest)

} // namespace nms

#include "own_functions_test.moc"
