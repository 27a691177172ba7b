#include "solver/model/merit.h"
#include "tests/support/test.h"

#include <array>

namespace nms {

class MeritTest : public QObject {
    Q_OBJECT

private slots:
    void hasItsTextbookValue()
    {
        const std::array H{3.0, -4.0};
        QCOMPARE(MeritFunction{}(H), 12.5);
        QCOMPARE((MeritFunction{.kind = Merit::Power, .r = 3}(H)), 125.0);
        QCOMPARE((MeritFunction{.kind = Merit::PNorm, .p = 1}(H)), 7.0);
        QCOMPARE((MeritFunction{.kind = Merit::PNorm, .p = 3}(H)), std::cbrt(91.0));
        QCOMPARE(MeritFunction{.kind = Merit::MaxNorm}(H), 4.0);
    }

    void normsSurviveExtremeSizes()
    {
        QCOMPARE(norm(std::array{3e200, 4e200}) / 1e200, 5.0);
        QCOMPARE(norm(std::array{3e-200, 4e-200}) * 1e200, 5.0);
        QCOMPARE(pNorm(std::array{1e10, 1e9}, 1000), 1e10);
        QVERIFY(std::isinf(norm(std::array{1.0, std::nan("")})));
    }
};

NMS_TEST(MeritTest)

} // namespace nms

#include "merit_test.moc"
