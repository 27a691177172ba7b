#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/experiment/setup_names.h"

namespace nms {

using namespace test;

class SetupNamesTest : public QObject {
    Q_OBJECT

private slots:
    void namesRunsByWhatDiffers()
    {
        Experiment experiment = experimentOn("josephy");
        experiment.pins = {{experiment.setup}};
        experiment.setup.options.M = 0;
        QCOMPARE(distinguishingNames(experiment), QStringList({"M = 5", "M = 0"}));

        experiment = {experiment.setup, {{experiment.setup}}};
        experiment.setup.options.method = Method::Alg1;
        experiment.setup.start.index = 2;
        QCOMPARE(distinguishingNames(experiment),
                 QStringList({"start 1, Algorithm 2", "start 3, Algorithm 1"}));
    }
};

NMS_TEST(SetupNamesTest)

} // namespace nms

#include "setup_names_test.moc"
