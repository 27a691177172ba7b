#include "tests/solver/support/evaluation.h"
#include "tests/support/test.h"

namespace nms {

class ComplementarityTest : public QObject {
    Q_OBJECT

private slots:
    void readsEveryForm_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("lower");
        QTest::addColumn<double>("upper");
        QTest::addColumn<double>("F");
        const auto row = [](const char* text, double lower, double upper, double F) {
            QTest::newRow(text) << text << lower << upper << F;
        };

        // F is taken at x = 3.
        row("0 <= x ⊥ 2x - 1 >= 0", 0, infinity, 5);
        row("x ≥ 0 ⟂ 2x ≥ 1", 0, infinity, 5);
        row("0 <= x perp 1 <= 2x", 0, infinity, 5);
        row("0 <= 2x - 1 perp x >= 0", 0, infinity, 5);
        row("var x >= 0\n2x - 1 ⟂ x", 0, infinity, 5);
        row("var x >= 0\nlet F = 2x - 1\nF perp x", 0, infinity, 5);
        row("var x >= 0\n0 <= x perp 2x - 1 >= 0", 0, infinity, 5);
        row("-1 <= x <= 4 perp 2x - 1", -1, 4, 5);
        row("x <= 4 perp 2x - 1 <= 0", -infinity, 4, 5);
        row("x <= 4 perp 2x - 1 >= 0", -infinity, 4, -5);
        row("x >= 2x - 1 perp x >= 1", 1, infinity, -2);
        row("var x[1..1]\ni <= x[i] perp 2x[i] >= i for i in 1..1", 1, infinity, 5);
    }

    void readsEveryForm()
    {
        QFETCH(QString, text);
        QCOMPARE(test::faultIn(text.toStdString()), "accepted");
        const Model model = readModel(text.toStdString());
        QTEST(model.problem->bounds().front().lower, "lower");
        QTEST(model.problem->bounds().front().upper, "upper");
        QTEST(test::valuesAt(*model.problem, {3}).front(), "F");
    }

    void pairsTheLeftOfTwoUnknowns()
    {
        const Model model = readModel("var x >= 0, y\nx perp y\ny = 1");
        QCOMPARE(test::valuesAt(*model.problem, {3, 5}), (std::vector<double>{5, 4}));
    }

    void refuses_data()
    {
        test::addFaultColumns();
        const auto row = [](const char* text, const char* place, const char* advice) {
            QTest::newRow(text) << text << place << advice;
        };
        row("0 < x perp x - 1", "1:3+1", "<= or >=");
        row("0 <= x perp x - 1 > 0", "1:19+1", "<= or >=");
        row("0 <= x <= 1 perp x - 1 >= 0", "1:18+10", "takes no inequality");
        row("var x\nx perp x - 1 >= 0", "2:8+10", "one bound");
        row("var x >= 1\n0 <= x perp x", "2:1+1", "another bound");
        row("var x >= 0\n2x perp x - 1", "2:1+2", "must be a variable");
    }

    void refuses() { test::verifyFault(); }
};

NMS_TEST(ComplementarityTest)

} // namespace nms

#include "complementarity_test.moc"
