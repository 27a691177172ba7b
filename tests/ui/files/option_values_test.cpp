#include "solver/text/input_error.h"
#include "tests/support/test.h"
#include "ui/files/option_values.h"

namespace nms {

class OptionValuesTest : public QObject {
    Q_OBJECT

private slots:
    void changesOnlyWhatIsNamed()
    {
        const Options options = withOptions({.M = 9}, {{"N", 2}, {"beta", "0.5"}});
        QVERIFY(options == (Options{.N = 2, .M = 9, .beta = 0.5}));
    }

    void readsASharedNameForTheNewMethod()
    {
        const Options options = withOptions({}, {{"L5", 0.25}, {"method", "alg3"}});
        QCOMPARE(options.alg3.L5, 0.25);
        QCOMPARE(options.alg2.L5, Options().alg2.L5);
    }

    void appliesThePresetFirst()
    {
        const Options options =
            withOptions({}, {{"M", 1}, {"preset", "report"}, {"method", "alg1"}});
        QCOMPARE(options.method, Method::Alg1);
        QCOMPARE(options.tol, 1e-6);
        QCOMPARE(options.M, 1);
    }

    void namesEveryWrongValue()
    {
        try {
            withOptions({}, {{"N", 1.5}, {"betta", 0.5}, {"gamma", true}});
            QFAIL("They were accepted.");
        } catch (const InputError& error) {
            QCOMPARE(QString(error.what()).split('\n').size(), 3);
            QVERIFY(QString(error.what()).contains("Did you mean 'beta'?"));
        }
    }
};

NMS_TEST(OptionValuesTest)

} // namespace nms

#include "option_values_test.moc"
