#include "solver/catalogue/catalogue.h"
#include "solver/options/option_table.h"
#include "tests/support/test.h"
#include "tests/ui/support/shown_window.h"
#include "tests/ui/workspaces/cut_text.h"
#include "ui/experiment/text.h"
#include "ui/experiment/try_lines.h"
#include "ui/lessons/lesson_bar.h"

#include <QComboBox>
#include <QJsonDocument>
#include <QLabel>

namespace nms {

using namespace test;

class CutTextTest : public QObject {
    Q_OBJECT

    QStringList m_faults;

    void inspect(ShownWindow& shown, const QString& state)
    {
        settle(shown.lab, &shown.window);
        if (shown.window.size() != QSize(1280, 720))
            m_faults << "The window has grown, at " + state;
        for (const QString& fault : cutTexts(shown.window)) {
            if (m_faults.filter(fault).isEmpty())
                m_faults << fault + ", at " + state;
        }
    }

private slots:
    void cleanup()
    {
        const QStringList faults = std::exchange(m_faults, {});
        for (const QString& fault : faults)
            qInfo().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    void findsEachKindOfFault()
    {
        QWidget window;
        (new QLabel("1: Algorithm", &window))->setGeometry(0, 0, 40, 20);
        (new QLabel("Enough room", &window))->setGeometry(0, 20, 200, 20);
        auto* box = new QComboBox(&window);
        box->addItem("Fischer–Burmeister");
        box->setGeometry(0, 40, 80, 30);
        showWidget(window, {300, 100});
        const QStringList faults = cutTexts(window);
        QCOMPARE(faults.size(), 2);
        QVERIFY(faults[0].contains("is cut off") && faults[1].contains("is shortened"));
    }

    void inEveryView()
    {
        Experiment experiment = *firstTryOf(experimentOn("josephy").setup.problem);
        for (const Method method : {Method::Alg1, Method::Alg3}) {
            experiment.pins.push_back({experiment.setup});
            experiment.pins.back().setup.options.method = method;
        }
        ShownWindow shown(experiment);
        for (
            const char* entries :
            {R"({"step": 2})",
             R"({"details": "solution", "inspector": "memory", "convergence": "error"})",
             R"({"details": "equations", "inspector": "components", "landscape": "solution"})",
             R"({"details": "all-solutions"})",
             R"({"details": "compare", "inspector": "pairs", "against": "jacobians"})",
             R"({"inspector": "jacobian", "slice": [1, 2], "constants": true})",
             R"({"landscape": "basins", "basinsAgainst": "monotone", "editor": true})",
             R"({"enlarged": "convergence", "story": true})", R"({"enlarged": "landscape"})",
             R"({"enlarged": "inspector"})", R"({"enlarged": "details", "details": "compare"})",
             R"({"workspace": "tune"})",
             R"({"workspace": "tune", "sweep-y": "", "search-shown": true, "search-starts": "this"})",
             R"({"workspace": "benchmark", "benchmark-suite": "sciml"})",
             R"({"workspace": "benchmark", "benchmark-page": "tables"})"}) {
            shown.lab.document().restoreView(QJsonDocument::fromJson(entries).object());
            inspect(shown, entries);
        }
    }

    void withEveryMethod()
    {
        ShownWindow shown(experimentOn("josephy"));
        for (const Method method :
             {Method::SteepestDescent, Method::HprGaussNewton, Method::Auto}) {
            shown.lab.document().edit("method", [method](Experiment& edited) {
                edited.setup.options = coveredFor(
                    {.method = method, .stabilization = Stabilization::Nonmonotone}, true);
            });
            inspect(shown, "a long name of a method");
        }
    }

    void inALongRun()
    {
        Experiment experiment = experimentOn("rosenbrock");
        experiment.setup.options = {.method = Method::SteepestDescent, .maxSteps = 12'000};
        ShownWindow shown(experiment);
        QVERIFY(shown.lab.runner().run()->lastStep() > 1000);
        inspect(shown, "a long run");
    }

    void onEveryProblem()
    {
        ShownWindow shown({showcaseSetup()});
        for (const CatalogueEntry& entry : catalogue()) {
            if (!entry.isListed)
                continue;
            shown.lab.document().edit("problem", [&](Experiment& edited) {
                edited = *firstTryOf(ProblemSource::from(entry));
            });
            inspect(shown, toQt(entry.name));
        }
    }

    void inALessonThatIsPresented()
    {
        ShownWindow shown({showcaseSetup()});
        shown.press(Qt::Key_L, Qt::AltModifier);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_1);
        shown.press(Qt::Key_F5); // offscreen, the full screen is narrower still
        for (int page = 1; page <= 5; ++page) {
            settle(shown.lab, &shown.window);
            m_faults << cutTexts(visibleChild<QWidget>(shown.window, "Lesson"));
            shown.press(Qt::Key_PageDown);
        }
    }

    void onEveryPageOfALesson()
    {
        ShownWindow shown({showcaseSetup()});
        const QList<QWidget*> parts = shown.window.findChildren<QWidget*>();
        auto& bar = dynamic_cast<LessonBar&>(
            **std::ranges::find(parts, "Lesson", &QWidget::accessibleName));
        for (const QString& path : builtInLessons()) {
            const Lesson lesson = readLessonFile(path);
            for (const LessonPage& page : lesson.pages) {
                if (page.work.view["landscape"] == "basins"
                    || page.work.view["workspace"] == "tune")
                    continue; // which take long, and look as they do above
                bar.open({lesson.title, {page}});
                inspect(shown, page.title);
            }
        }
    }
};

NMS_TEST(CutTextTest)

} // namespace nms

#include "cut_text_test.moc"
