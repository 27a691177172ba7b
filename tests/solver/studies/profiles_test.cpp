#include "solver/studies/profiles.h"
#include "tests/support/test.h"

namespace nms {

class ProfilesTest : public QObject {
    Q_OBJECT

private slots:
    void matchesAnExampleWorkedOut()
    {
        constexpr std::nullopt_t failed = std::nullopt;
        const auto profiles = performanceProfiles({{10, 20, failed},
                                                   {32, 4, failed},
                                                   {7, 7, failed},
                                                   {failed, 5, failed},
                                                   {failed, failed, failed}},
                                                  3);
        QCOMPARE(profiles[0].ratios, (std::vector<double>{1, 1, 8}));
        QCOMPARE(profiles[1].ratios, (std::vector<double>{1, 1, 1, 2}));
        QCOMPARE(profiles[0].shareWithin(1), 0.4);
        QCOMPARE(profiles[0].shareWithin(7.99), 0.4);
        QCOMPARE(profiles[0].shareWithin(8), 0.6);
        QCOMPARE(profiles[1].shareWithin(1e300), 0.8);
        QCOMPARE(*profiles[0].meanRatio(), 2.0);
        QCOMPARE(profiles[2].shareWithin(1e300), 0.0);
        QVERIFY(!profiles[2].meanRatio());
    }

    void aFreeRunDividesNothingByZero()
    {
        const auto profiles = performanceProfiles({{0, 3}}, 2);
        QCOMPARE(profiles[0].ratios.front(), 1.0);
        QCOMPARE(profiles[1].ratios.front(), 3.0);
        QCOMPARE(performanceProfiles({}, 1)[0].shareWithin(1), 0.0);
    }
};

NMS_TEST(ProfilesTest)

} // namespace nms

#include "profiles_test.moc"
