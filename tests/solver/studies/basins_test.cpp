#include "solver/catalogue/catalogue.h"
#include "solver/formula/model.h"
#include "solver/model/vectors.h"
#include "solver/studies/basins.h"
#include "tests/support/test.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace nms {

class BasinsTest : public QObject {
    Q_OBJECT

    static Model listed(std::string_view name) { return readModel(findInCatalogue(name)->text); }

    static StartGrid square(const Model& model, double from, double to, int columns, int rows)
    {
        StartGrid grid{.base = model.starts[0].x, .across = {0, from, to, columns}};
        if (model.problem->size() > 1)
            grid.up = GridAxis{1, from, to, rows};
        return grid;
    }

    static void compareWithSingleSolves(const Model& model, const Options& options,
                                        const BasinMap& map, const SolutionAtlas& atlas)
    {
        for (int index = 0; index < std::ssize(map.pixels()); ++index) {
            const BasinPixel pixel = map.pixels()[index];
            if (pixel.fate == Fate::Unknown && !map.isComplete())
                continue;
            const Outcome single = solve(*model.problem, map.startOf(index), options).outcome;
            QCOMPARE(pixel.fate, fateOf(single));
            QCOMPARE(pixel.jacobians, single.counts.jacobians);
            QCOMPARE(pixel.solution >= 0, single.isTrueSolution());
            QVERIFY(pixel.solution < 0
                    || maxDistance(atlas[pixel.solution], single.x)
                           <= 1e-3 * (1 + maxNorm(single.x)));
        }
    }

private slots:
    void everyPixelAgreesWithASingleSolve_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<Options>("options");
        QTest::newRow("NMS") << "cube-roots" << Options{};
        QTest::newRow("fractal") << "cube-roots" << Options{.stabilization = Stabilization::None};
        QTest::newRow("a window for λ") << "dennis-schnabel" << Options{.method = Method::Alg1};
        QTest::newRow("restarts") << "freudenstein-roth" << Options{.method = Method::Auto};
        QTest::newRow("failures") << "atan" << Options{.stabilization = Stabilization::None};
        QTest::newRow("a slice") << "josephy" << Options{.maxSteps = 40};
        QTest::newRow("a continuum") << "example-10" << Options{};
    }

    void everyPixelAgreesWithASingleSolve()
    {
        QFETCH(QString, name);
        QFETCH(Options, options);
        const Model model = listed(name.toStdString());
        SolutionAtlas atlas;
        BasinStudy study(*model.problem, options, square(model, -3, 3, 33, 18), 2);
        while (!study.map().isComplete() && !QTest::currentTestFailed()) {
            study.advance(atlas);
            compareWithSingleSolves(model, options, study.map(), atlas);
        }
        QCOMPARE(study.map().columns(), 33);
        QCOMPARE(study.map().progress(), 1.0);
    }

    void aHalfRefinedMapShowsItsOwnStarts()
    {
        const Model model = listed("cube-roots");
        SolutionAtlas atlas;
        BasinStudy study(*model.problem, {}, square(model, -2, 2, 100, 100), 1);
        while (study.map().stride() > 1)
            study.advance(atlas);
        QVERIFY(!study.map().isComplete());
        compareWithSingleSolves(model, {}, study.map(), atlas);
    }

    void fullStepsReachTheRootsOfCayleysIteration()
    {
        const Model model = listed("cube-roots");
        SolutionAtlas atlas;
        BasinStudy study(*model.problem,
                         {.method = Method::Newton, .stabilization = Stabilization::None},
                         square(model, -2, 2, 40, 40));
        study.complete(atlas);
        QCOMPARE(atlas.size(), 3);
        for (int row = 0; row < 40; ++row) {
            for (int column = 0; column < 40; ++column) {
                std::complex z(-1.95 + 0.1 * column, -1.95 + 0.1 * row);
                const int pixel = study.map().pixelAt(z.real(), z.imag());
                for (int step = 0; step < 200; ++step)
                    z -= (z * z * z - 1.0) / (3.0 * z * z);
                const std::vector<double>& root = atlas[study.map().pixels()[pixel].solution];
                QVERIFY(std::abs(z - std::complex(root[0], root[1])) < 1e-7);
            }
        }
    }

    void theMapDoesNotDependOnTheThreads()
    {
        const Model model = listed("example-10");
        const auto mapWith = [&](int threads) {
            SolutionAtlas atlas;
            BasinStudy study(*model.problem, {}, square(model, -1, 2, 90, 70), threads);
            study.complete(atlas);
            return study.map();
        };
        QVERIFY(std::ranges::equal(mapWith(1).pixels(), mapWith(3).pixels()));
    }

    void aStoppedBatchLeavesNoTrace()
    {
        const Model model = listed("cube-roots");
        SolutionAtlas atlas;
        BasinStudy study(*model.problem, {}, square(model, -2, 2, 20, 20));
        std::stop_source source;
        source.request_stop();
        study.advance(atlas, source.get_token());
        QCOMPARE(study.map().progress(), 0.0);
        QCOMPARE(atlas.size(), 0);

        study.complete(atlas);
        compareWithSingleSolves(model, {}, study.map(), atlas);
    }

    void aSurveyNumbersSolutionsByTheirCoordinates()
    {
        const Model model = listed("cube-roots");
        SolutionAtlas atlas = surveySolutions(*model.problem, square(model, -2, 2, 8, 8));
        const double y = std::numbers::sqrt3 / 2;
        QCOMPARE(atlas.identify(std::vector{-0.5, -y}, 1e-8), 2);
        QCOMPARE(atlas.identify(std::vector{-0.5, y}, 1e-8), 1);
        QCOMPARE(atlas.identify(std::vector{1.0, 0.0}, 1e-8), 0);
        QCOMPARE(atlas.surveyed(), 3);
    }

    void aSingularSolutionCountsOnce()
    {
        const Model model = listed("powell-singular");
        QCOMPARE(surveySolutions(*model.problem, square(model, -3, 3, 10, 10)).size(), 1);
    }

    void aFullAtlasStillKnowsItsSolutions()
    {
        SolutionAtlas atlas;
        std::vector<double> x(100'000);
        while (atlas.identify(x, 1e-8))
            ++x[0];
        QVERIFY(atlas.size() < 100);
        x[0] = 3;
        QCOMPARE(atlas.identify(x, 1e-8), 3);
    }
};

NMS_TEST(BasinsTest)

} // namespace nms

#include "basins_test.moc"
