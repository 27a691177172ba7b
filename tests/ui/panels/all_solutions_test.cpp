#include "tests/support/test.h"
#include "tests/ui/landscape/shown_pane.h"
#include "tests/ui/support/shown_window.h"
#include "ui/experiment/solution_search.h"
#include "ui/landscape/basin_colours.h"
#include "ui/landscape/map_key.h"
#include "ui/theme/theme.h"

#include <QProgressBar>
#include <QTableView>

namespace nms {

using namespace test;

/// The search for every solution, as the window shows it.
class AllSolutionsTest : public QObject {
    Q_OBJECT

    static void openList(ShownWindow& shown)
    {
        auto& tabs = visibleChild<QTabBar>(shown.window, "details");
        QTest::mouseClick(&tabs, Qt::LeftButton, {},
                          tabs.tabRect(static_cast<int>(DetailsTab::AllSolutions)).center());
    }

    static void setParameter(Lab& lab, double value)
    {
        lab.document().edit("a parameter", [&](Experiment& experiment) {
            experiment.setup.problem.parameters["a"] = value;
        });
    }

    static double endOf(ShownWindow& shown)
    {
        return shown.lab.runner().run()->result->outcome.x[0];
    }

private slots:
    void theVerdictCountsTheSolutions_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* text, const char* words) {
            QTest::newRow(text) << QString(text) << QString(words);
        };
        row("sin(x) = x/10; start: x = 3", "It is solution 5 of 7.");
        row("x^3 = 2", "It is the only solution.");
        row("sin(x) = 0; start: x = 3", "It is solution 5 of 7 in −10 ≤ x ≤ 10.");
        row("(x - 1)*(x - 1.00001) = 0; start: x = 2", "It is solution 2 of 2.");
        row("(x - 0.1)^2*(x - 3) = 0; start: x = 4", "It is solution 2 of 2 found so far.");
        row("var -10 <= x <= 10, -10 <= y <= 10; x^2 + y^2 = 1; x + y = 3",
            "No solution exists in −10 ≤ x, y ≤ 10 (proven). No start");
    }

    void theVerdictCountsTheSolutions()
    {
        QFETCH(const QString, text);
        QFETCH(const QString, words);
        ShownWindow shown(experimentOnText(text));
        QVERIFY2(shown.verdict().contains(words), qPrintable(shown.verdict()));
    }

    void aChosenBoxGrowsToHoldTheRunsSolution()
    {
        Experiment experiment = experimentOnText("sin(x) = 0");
        experiment.setup.start.custom = {31.4};
        ShownWindow shown(experiment);
        QVERIFY2(shown.verdict().contains("of 63 in −100"), qPrintable(shown.verdict()));
    }

    void aFailureOffersAStartThatSucceeds()
    {
        ShownWindow shown(experimentOn("freudenstein-roth", {.method = Method::Newton}));
        QVERIFY2(shown.verdict().contains("Exactly 1 solution exists"),
                 qPrintable(shown.verdict()));
        QVERIFY(!shown.verdict().contains("may have no solution"));
        shown.click("Start near solution 1");
        NMS_COMPARE_CLOSE(endOf(shown), 5, 1e-7);
        QVERIFY(shown.lab.runner().run()->lastStep() > 1);
    }

    void choosingOneShowsItAndStartsNearIt()
    {
        ShownWindow shown(experimentOnText("(x - 1)*(x - 500) = 0; start: x = 0"));
        openList(shown);
        auto& table = visibleChild<QTableView>(shown.window, "All solutions");
        QCOMPARE(table.model()->rowCount(), 2);
        QCOMPARE(table.model()->index(1, 2).data(), "500");
        const auto& map = visibleChild<LandscapePlot>(shown.window);
        QVERIFY(map.frame().window.right() < 500);

        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(1, 2)).center());
        settle(shown.lab, &shown.window);
        QVERIFY(map.frame().window.right() > 500);
        shown.click("Start near #2");
        NMS_COMPARE_CLOSE(endOf(shown), 500, 1e-9);
    }

    void numbersStayWithTheirSolutions()
    {
        // Two roots appear at ±√a and vanish again, while two others shift by most of their gap.
        Lab lab(experimentOnText("param a = -1\n(x^2 - a)*(x - 5 - a/3)*(x - 6 - a/3) = 0"));
        const auto numbersAt = [&](double a) {
            setParameter(lab, a);
            settle(lab);
            return lab.solutionSearch().list()->numbers;
        };
        QCOMPARE(numbersAt(-1), std::vector({1, 2}));
        QCOMPARE(numbersAt(1), std::vector({3, 4, 1, 2}));
        QCOMPARE(numbersAt(-1), std::vector({1, 2}));
        QCOMPARE(numbersAt(1.2), std::vector({3, 4, 1, 2}));
    }

    void theBasinsTakeTheListsColours()
    {
        ShownPane shown(experimentOnText("param a = -1\n(x^2 - a)*(x - 2) = 0\nview: x = -3..3"),
                        {{"landscape", "basins"}});
        setParameter(shown.lab, 1);
        shown.settle();
        const BasinPicture& picture = *shown.basins().picture();
        const BasinMap& map = picture.sheets[0].map;
        for (const auto& [x, number] : {std::pair(2, 1), {-1, 2}, {1, 3}}) {
            QCOMPARE(solutionColour(map.pixels()[map.pixelAt(x, 0)].solution, picture.atlas),
                     colourOfSolution(number));
        }
    }

    void theMapMarksRootsAndWhatIsUndecided()
    {
        ShownPane shown(
            experimentOnText("(x - 0.1)^2*(x - 3) = 0; start: x = -0.5\nview: x = -1..4"));
        LandscapePlot& map = shown.landscape();
        QVERIFY(hasColourNear(map, map.frame().toPixel({3, 0}), colourOfSolution(2)));
        QCOMPARE(std::ranges::count(map.key().legend(), QString("undecided"), &LegendEntry::text),
                 1);
    }

    void aLargerProblemWaitsForTheButtonAndCanBeStopped()
    {
        ShownWindow shown(experimentOnText(
            "var -9 <= x[1..20] <= 9\nsum(sin(i*j*x[j]) for j in 1..20) = 1 for i in 1..20",
            {.maxSteps = 3}));
        openList(shown);
        QVERIFY(!shown.lab.solutionSearch().list());
        QTest::mouseClick(&visibleChild<QAbstractButton>(shown.window, "Search"), Qt::LeftButton);
        QVERIFY(visibleChild<QProgressBar>(shown.window, "Progress of the search").isEnabled());
        shown.click("Stop");
        QVERIFY(shownText(shown.window).contains("The search was stopped"));
        QVERIFY(visibleChild<QAbstractButton>(shown.window, "Search longer").isEnabled());
    }
};

NMS_TEST(AllSolutionsTest)

} // namespace nms

#include "all_solutions_test.moc"
