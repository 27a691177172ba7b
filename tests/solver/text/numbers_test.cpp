#include "solver/text/numbers.h"
#include "tests/support/test.h"

#include <bit>
#include <cmath>
#include <random>

namespace nms {

class NumbersTest : public QObject {
    Q_OBJECT

private slots:
    void exactTextIsShort()
    {
        QCOMPARE(exactText(0.25), "0.25");
        QCOMPARE(exactText(1000), "1000");
        QCOMPARE(exactText(1e-4), "1e-4");
        QCOMPARE(exactText(-1.5e100), "-1.5e100");
    }

    void exactTextRoundTrips()
    {
        std::mt19937_64 random(1);
        for (int i = 0; i < 10'000; ++i) {
            const auto value = std::bit_cast<double>(random());
            QVERIFY(std::isnan(value) || parseNumber(exactText(value)) == value);
        }
    }

    void roundedTextKeepsThreeDigits()
    {
        QCOMPARE(roundedText(1.9295), "1.93");
        QCOMPARE(roundedText(344.38), "344");
        QCOMPARE(roundedText(3.70002e-11), "3.7e-11");
        QCOMPARE(roundedText(0.99999), "1");
        QCOMPARE(roundedText(-0.0), "0");
    }

    void countsTakeTheirNoun()
    {
        QCOMPARE(countText(1, "step"), "1 step");
        QCOMPARE(countText(100'000, "step"), "100,000 steps");
        QCOMPARE(countText(2, "index", "indices"), "2 indices");
    }

    void parsingTakesWholeNumbersOnly()
    {
        QCOMPARE(parseNumber("+1e-4"), 1e-4);
        for (const char* text : {"", "1,5", "1x", "nan", "+-1", "1e999"})
            QVERIFY2(!parseNumber(text), text);
    }
};

NMS_TEST(NumbersTest)

} // namespace nms

#include "numbers_test.moc"
