#include "solver/studies/random_stream.h"
#include "solver/studies/start_set.h"
#include "tests/support/test.h"

#include <set>

namespace nms {

class StartSetTest : public QObject {
    Q_OBJECT

    using Point = std::vector<double>;

    std::shared_ptr<const Model> m_model =
        std::make_shared<const Model>(readModel("var x\n var 0 <= y <= 0.5\n x = 1\n y perp y\n"
                                                "start: (100, 0)\n start: (-100, 0)"));

private slots:
    void streamIsSplitMix64()
    {
        // The reference implementation's first outputs from the state 0.
        RandomStream random({});
        QCOMPARE(random.next(), 0xE220A8397B1DCDAFU);
        QCOMPARE(random.next(), 0x6E789E6AA1B965F4U);
    }

    void givesThisStartOrAll()
    {
        const StartSet one(m_model, {3, 0}, StartScope::This);
        QCOMPARE(one.size(), 1);
        QCOMPARE(one.point(0), (Point{3, 0}));
        const StartSet all(m_model, {3, 0}, StartScope::All);
        QCOMPARE(all.size(), 2);
        QCOMPARE(all.point(1), (Point{-100, 0}));
        QVERIFY(all == StartSet(m_model, {4, 0}, StartScope::All));
    }

    void cloudFillsTheRoomAboutEachCentreWithinTheBounds()
    {
        const StartSet cloud(m_model, {0, 0}, StartScope::Cloud, {.size = 900, .spread = 0.1});
        const Point centres{100, -100, 0};
        const Point reaches{10, 10, 0.1};
        double sum = 0;
        double furthest = 0;
        for (int i = 0; i < cloud.size(); ++i) {
            const Point x = cloud.point(i);
            const double offset = (x[0] - centres[i % 3]) / reaches[i % 3];
            QVERIFY(std::abs(offset) <= 1);
            QVERIFY(x[1] >= 0 && x[1] <= 0.1);
            sum += offset;
            furthest = std::max(furthest, std::abs(offset));
        }
        QVERIFY(std::abs(sum) / cloud.size() < 0.06); // three standard errors
        QVERIFY(furthest > 0.99);
    }

    void aSeedFixesTheCloudAndUnseenStartsAreOthers()
    {
        const Point start = m_model->starts[0].x;
        const auto cloud = [&](Cloud shape) {
            return StartSet(m_model, start, StartScope::Cloud, shape);
        };
        QCOMPARE(cloud({.size = 5}).point(4), cloud({.size = 50}).point(4));

        std::set<Point> distinct;
        for (int seed = 0; seed < 10; ++seed) {
            for (int i = 0; i < 20; ++i) {
                distinct.insert(cloud({.seed = seed}).point(i));
                distinct.insert(StartSet::unseen(m_model, start, {.seed = seed}).point(i));
            }
        }
        QCOMPARE(distinct.size(), 400U);
    }
};

NMS_TEST(StartSetTest)

} // namespace nms

#include "start_set_test.moc"
