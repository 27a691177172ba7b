#include "solver/text/numbers.h"
#include "tests/solver/support/evaluation.h"
#include "tests/support/test.h"

namespace nms {

class RangesTest : public QObject {
    Q_OBJECT

    /// "[0, inf] (0, 1)"
    static QString rangesOf(const Problem& problem)
    {
        QStringList ranges;
        for (const AllowedRange& range : problem.allowedRanges()) {
            ranges += QString::fromStdString(
                (range.excludesLower ? "(" : "[") + exactText(range.lower) + ", "
                + exactText(range.upper) + (range.excludesUpper ? ")" : "]"));
        }
        return ranges.join(' ');
    }

private slots:
    void readsEveryForm_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("ranges");
        const auto row = [](const char* text, const char* ranges) {
            QTest::newRow(text) << text << ranges;
        };
        row("x = 2", "");
        row("var c >= 0\nc = 2", "[0, inf]");
        row("var 0 < x < 1\nx", "(0, 1)");
        row("var 1 >= x > 0\nx", "(0, 1]");
        row("var 2 > x\nx", "[-inf, 2)");
        row("x = 2\nx > 0", "(0, inf]");
        row("0 ≤ x\nx = 2", "[0, inf]");
        row("x + y; x - y\n-1 < y <= 3", "[-inf, inf] (-1, 3]");
        row("param a = 2\nx = 1\na > x", "[-inf, 2)");
        row("var x >= 0\nx = 1, x > 0, x <= 9, x < 5", "(0, 5)");
        row("x = y; y = 1\nx, y > 0", "(0, inf] (0, inf]");
        row("x = y; y = 1\nx > 0 and y < 3", "(0, inf] [-inf, 3)");
        row("param top = [1, 2]\nvar 0 < x[1..2] <= top\nx[1]; x[2]", "(0, 1] (0, 2]");
        row("var x[1..2]\nx[1]; x[2]\nx >= 0", "[0, inf] [0, inf]");
        row("var x[1..2]\nx[1]; x[2]\nx[i] < i for i in 1..2", "[-inf, 1) [-inf, 2)");
        row("x[0]; x[1]\nx[1] > 0", "[-inf, inf] (0, inf]");
    }

    void readsEveryForm()
    {
        QFETCH(QString, text);
        QFETCH(QString, ranges);
        QCOMPARE(test::faultIn(text.toStdString()), "accepted");
        const Model model = readModel(text.toStdString());
        QCOMPARE(rangesOf(*model.problem), ranges);
        QVERIFY(!model.problem->hasBounds());
    }

    void standsBesideAComplementarity()
    {
        const Model model = readModel("var x >= 0, y > 1\nx perp y\ny = 2");
        QCOMPARE(rangesOf(*model.problem), "[-inf, inf] (1, inf]");
        QCOMPARE(model.problem->bounds()[0].lower, 0);
        QVERIFY(model.problem->bounds()[1].isFree());
    }

    void startsWellInsideUnlessTold()
    {
        const Model model = readModel("var a > 0, 0 < b < 1, c >= 5, d < 0\na; b; c; d");
        QCOMPARE(model.starts.front().x, (std::vector<double>{1, 0.5, 10, -1}));
        QVERIFY(model.warnings.empty());
    }

    void warnsOfAStartOutside()
    {
        const std::string text = "x^2 = 2\nx > 0\nstart: x = 3\nstart: x = -2";
        const Model model = readModel(text);
        QCOMPARE(model.starts.back().x.front(), -2);
        QCOMPARE(model.warnings.size(), 1U);
        QCOMPARE(model.warnings.front().where.line, 4);
        QVERIFY(readModel(applied(model.warnings.front().fixes.at(0), text)).warnings.empty());
    }

    void refuses_data()
    {
        test::addFaultColumns();
        const auto row = [](const char* text, const char* place, const char* advice) {
            QTest::newRow(text) << text << place << advice;
        };
        row("var 2 < x < 1\nx", "1:9+1", "lower bound 2 is above its upper bound 1");
        row("x = 1\nx > 2\nx < 1", "3:1+5", "No value fits 'x'");
        row("x = 1\n1 < x <= 1", "2:1+10", "No value fits 'x'");
        row("var 1 <= x <= 1\nx", "1:10+1", "param x = 1");
        row("var x\nx > 0\nx perp x - 1", "3:1+1", "a range and a 'perp'");
        row("x = 1; y = 2\nx > y", "2:1+5", "one unknown a range between constants");
        row("x = 1\n0 < x > 2", "2:1+9", "one unknown a range between constants");
        row("x = 1\nz > 0", "2:1+1", "no unknown of any equation");
        row("x = 1\nx != 0", "2:3+2", "choose one side");
    }

    void refuses() { test::verifyFault(); }
};

NMS_TEST(RangesTest)

} // namespace nms

#include "ranges_test.moc"
