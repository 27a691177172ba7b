#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider_scale.h"

namespace nms {

using namespace test;

class NumberEntryTest : public QObject {
    Q_OBJECT

private slots:
    void readsNumbersAsPeopleTypeThem_data()
    {
        QTest::addColumn<QLocale>("locale");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<double>("value");
        QTest::newRow("exponent") << QLocale::c() << "1e-4" << 1e-4;
        QTest::newRow("spaces") << QLocale::c() << " -2.5 " << -2.5;
        QTest::newRow("decimal comma") << QLocale(QLocale::German) << "0,5" << 0.5;
        QTest::newRow("point under a comma locale") << QLocale(QLocale::German) << "1.250" << 1.25;
    }

    void readsNumbersAsPeopleTypeThem()
    {
        QFETCH(QLocale, locale);
        QFETCH(QString, typed);
        NumberField field;
        field.setLocale(locale);
        double entered = 0;
        connect(&field, &NumberField::valueEntered, this,
                [&](std::optional<double> value) { entered = *value; });
        enterText(field, typed);
        QTEST(entered, "value");
    }

    void keepsRefusedTextUntilEscape()
    {
        NumberField field;
        field.setValue(3);
        enterText(field, "1..2");
        QCOMPARE(field.text(), "1..2");
        QVERIFY(field.accessibleDescription().contains("'1..2'"));
        QTest::keyClick(&field, Qt::Key_Escape);
        QCOMPARE(field.text(), "3");
    }

    void slidersStopOnlyAtAllowedValues()
    {
        for (const OptionSpec& option : optionTable()) {
            const SliderScale scale(option);
            QVERIFY(scale.lastPosition() > 0);
            for (int position = 0; position <= scale.lastPosition(); ++position) {
                QVERIFY2(option.allowed.contains(scale.valueAt(position)), option.key().c_str());
                QCOMPARE(scale.nearestPosition(scale.valueAt(position)), position);
            }
        }
    }
};

NMS_TEST(NumberEntryTest)

} // namespace nms

#include "number_entry_test.moc"
