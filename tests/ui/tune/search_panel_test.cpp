#include "tests/support/test.h"
#include "tests/ui/support/driving.h"
#include "ui/controls/labels.h"
#include "ui/controls/multi_choice.h"
#include "ui/tune/search.h"
#include "ui/tune/search_panel.h"

#include <QAbstractItemView>
#include <QJsonArray>
#include <QPushButton>

namespace nms {

class SearchPanelTest : public QObject {
    Q_OBJECT

    /// A monotone search in Rosenbrock's valley, which is easy to improve on.
    static constexpr Options crawling{.method = Method::Newton, .M = 0, .delta0 = 0};

    struct Bench {
        Lab lab{test::experimentOn("rosenbrock", crawling)};
        SearchPanel panel{lab};

        Bench() { test::showWidget(panel, {330, 500}); }

        void press(const QString& text)
        {
            QTest::mouseClick(&test::visibleChild<QPushButton>(panel, text), Qt::LeftButton);
            test::settle(lab, &panel);
        }

        void tick(const QString& box, const QString& item) const
        {
            test::choose(test::visibleChild<MultiChoice>(panel, box), item);
        }

        const std::optional<Tuning>& result() const { return panel.search().result(); }
    };

private slots:
    void searchesAndAppliesInOneUndoStep()
    {
        Bench bench;
        QVERIFY(bench.panel.dataFormats().isEmpty());
        bench.press("Search");
        QCOMPARE(test::visibleChild<QLabel>(bench.panel, "search-headline").text(),
                 "The gain holds");
        const Options found = bench.result()->found;
        QVERIFY(bench.lab.document().setup().options == crawling);

        bench.press("Apply");
        QVERIFY(bench.lab.document().setup().options == found);
        QVERIFY(bench.result()->search.base == crawling);
        QVERIFY(!test::visibleChild<QPushButton>(bench.panel, "Applied").isEnabled());
        QCOMPARE(bench.lab.document().undoStack().count(), 1);

        bench.lab.document().undoStack().undo();
        QVERIFY(bench.lab.document().setup().options == crawling);
        QVERIFY(bench.result()->found == found);
        bench.press("Clear");
        QVERIFY(!bench.result());
    }

    void ticksOptionsAndProblems()
    {
        Bench bench;
        bench.tick("Options to search", "Δ₀");
        bench.tick("Options to search", "Reference");
        bench.tick("Problems to tune on", "himmelblau");
        QCOMPARE(test::visibleChild<MultiChoice>(bench.panel, "Options").summary(),
                 "N, M, β, γ, Reference");
        bench.press("Search");
        QCOMPARE(bench.result()->found.delta0, 0.0);
        QCOMPARE(bench.result()->unseen.starts, 400);
        QCOMPARE(QJsonDocument::fromJson(bench.panel.exportedData(DataFormat::Json))["problems"],
                 (QJsonArray{"rosenbrock", "himmelblau"}));
    }

    void ticksByKeyboard()
    {
        Bench bench;
        auto& options = test::visibleChild<MultiChoice>(bench.panel, "Options");
        options.showPopup();
        options.view()->setCurrentIndex(
            options.model()->index(options.findText("N, ", Qt::MatchStartsWith), 0));
        QTest::keyClick(options.view(), Qt::Key_Down);
        QTest::keyClick(options.view(), Qt::Key_Space);
        QCOMPARE(options.summary(), "N, Δ₀, β, γ");
        QVERIFY(options.view()->isVisible());
        options.hidePopup();
    }

    void theViewAloneBringsBackTheResult()
    {
        Bench first;
        test::choose(test::visibleChild<QComboBox>(first.panel, "Starts"), "this start");
        first.press("Search");
        Bench second;
        second.lab.document().restoreView(first.lab.document().view());
        test::settle(second.lab, &second.panel);
        QCOMPARE(second.result()->tunedOn.starts, 1);
        QVERIFY(second.result()->found == first.result()->found);
    }

    void aResultNeverOutlivesItsProblem()
    {
        Bench bench;
        bench.press("Search");
        bench.lab.document().edit(
            "a test", [](Experiment& experiment) { experiment.setup.problem.text = "x + = 1"; });
        QVERIFY(!bench.result());
        test::settle(bench.lab, &bench.panel);
        QVERIFY(!bench.result());
        QVERIFY(!test::visibleChild<ErrorLabel>(bench.panel).text().isEmpty());
    }

    void saysSoWhenNoOptionIsChosen()
    {
        Bench bench;
        bench.lab.document().setViewEntry("search-options", QJsonArray{"tol", "nonsense", 3});
        bench.press("Search");
        QVERIFY(test::visibleChild<ErrorLabel>(bench.panel).text().contains("at least one option"));
    }
};

NMS_TEST(SearchPanelTest)

} // namespace nms

#include "search_panel_test.moc"
