#include "tests/support/test.h"
#include "ui/editor/text_parts.h"

namespace nms {

class TextPartsTest : public QObject {
    Q_OBJECT

private slots:
    void partsAreShortAndLoseNothing_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("count");
        QTest::newRow("empty") << "" << 1;
        QTest::newRow("typed") << "x = 1\ny = 2\n" << 1;
        QTest::newRow("one long formula") << QString("x + ").repeated(3000) + "1\ny = 2" << 1;
        QTest::newRow("many lines") << QString("x = 1\n").repeated(2500) << 3;
        QTest::newRow("empty lines") << QString(2999, '\n') << 3;
        QTest::newRow("one huge line") << QString(90'000, 'x') << 5;
        QTest::newRow("surrogate pairs") << "x" + QString("𝑥").repeated(15'000) << 2;
    }

    void partsAreShortAndLoseNothing()
    {
        QFETCH(QString, text);
        QFETCH(int, count);
        const std::vector<TextPart> parts = splitForEditing(text);
        QCOMPARE(std::ssize(parts), count);
        QString joined;
        for (const TextPart& part : parts) {
            QVERIFY(part.in(text).isValidUtf16());
            joined += part.begin > joined.size() ? "\n" : "";
            joined += part.in(text);
        }
        QCOMPARE(joined, text);
    }

    void findsAPlaceGivenInCodePoints()
    {
        const QString text = "a\n𝑥 + 𝑦z\n";
        QCOMPARE(partAt({2, 5, 2}, text).in(text), u"𝑦z");
        QCOMPARE(partAt({9, 9, 9}, text).begin, text.size());
    }

    void findsWhatChanged()
    {
        const QString padding(5000, 'a');
        const QString before = padding + "\nx = 12\n" + padding;
        const QString after = padding + "\nx = 1.52\n" + padding;
        const TextChange change = changeBetween(before, after);
        QCOMPARE(change.removed.size(), 0);
        QCOMPARE(change.added.in(after), u".5");
        QCOMPARE(wholeLines(change.added, after).in(after), u"x = 1.52");
        QCOMPARE(changeBetween(u"aa", u"aaa").added.size(), 1);
    }
};

NMS_TEST(TextPartsTest)

} // namespace nms

#include "text_parts_test.moc"
