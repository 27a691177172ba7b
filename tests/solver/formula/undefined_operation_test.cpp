#include "solver/formula/model.h"
#include "tests/support/test.h"

namespace nms {

class UndefinedOperationTest : public QObject {
    Q_OBJECT

private slots:
    void namesTheOperationAndItsOperand_data()
    {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<double>("x");
        QTest::addColumn<QString>("phrase");
        const auto row = [](const char* formula, double x, const char* phrase) {
            QTest::newRow(formula) << formula << x << phrase;
        };
        row("2 + sin(log(x))", -0.3, "log(x) with x = -0.3 (line 1)");
        row("x + 1/(x - 2)", 2, "1/(x - 2) with (x - 2) = 0 (line 1)");
        row("(10x)^0.5 = 1", -1, "(10x)^0.5 with (10x) = -10 (line 1)");
        row("exp(x) - exp(2x)", 800, "exp(x) with x = 800 (line 1)");
        row("let r = acos(2x)\nr + 1", 1, "acos(2x) with 2x = 2 (line 1)");
        row("if(x < 0, asin(x), log(x))", -2, "asin(x) with x = -2 (line 1)");
        row("min(1, sqrt(x))", -1, "sqrt(x) with x = -1 (line 1)");
        row("param a = 0\nx + 1/a", 1, "1/a with a = 0 (line 2)");
        row("sqrt(x) = 1", 0, "the derivative of sqrt(x) with x = 0 (line 1)");
        row("2x", infinity, "x = inf");
        row("log(x)", 1, "");
    }

    void namesTheOperationAndItsOperand()
    {
        QFETCH(QString, formula);
        QFETCH(double, x);
        QFETCH(QString, phrase);
        const Model model = readModel(formula.toStdString());
        QCOMPARE(QString::fromStdString(model.problem->undefinedOperation({&x, 1}, 0).value_or("")),
                 phrase);
    }

    void looksAtOneEquation()
    {
        const Model model = readModel("x = 1\nlog(y) = x");
        const std::vector point{1.0, -1.0};
        QVERIFY(!model.problem->undefinedOperation(point, 0));
        QCOMPARE(model.problem->undefinedOperation(point, 1).value_or(""),
                 "log(y) with y = -1 (line 2)");
    }
};

NMS_TEST(UndefinedOperationTest)

} // namespace nms

#include "undefined_operation_test.moc"
