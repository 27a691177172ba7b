#include "solver/text/suggestion.h"
#include "tests/support/test.h"

namespace nms {

class SuggestionTest : public QObject {
    Q_OBJECT

private slots:
    void findsWhatWasMeant()
    {
        const std::vector<std::string> names{"beta", "gamma", "delta0", "tol", "N"};
        QCOMPARE(nearestName("gamam", names), "gamma");
        QCOMPARE(nearestName("tolerance", names), "tol");
        QCOMPARE(nearestName("n", names), "N");
        QCOMPARE(didYouMean("delta", names), " Did you mean 'delta0'?");
        QCOMPARE(didYouMean("verbose", names), "");
    }
};

NMS_TEST(SuggestionTest)

} // namespace nms

#include "suggestion_test.moc"
