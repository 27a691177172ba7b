#include "tests/support/test.h"
#include "ui/landscape/map_frame.h"
#include "ui/landscape/merit_field.h"
#include "ui/landscape/track.h"

#include <cmath>

namespace nms {

class MapGeometryTest : public QObject {
    Q_OBJECT

    static MeritField fieldOf(const QString& text)
    {
        return *sampleMerit({.model = readModel(ProblemSource{.text = text}),
                             .plane = Plane(0, 1),
                             .through = {0, 0},
                             .window = {-2.01, -2.01, 4, 4}},
                            {40, 40});
    }

private slots:
    void samplesLogThetaAndWhereItIsUndefined()
    {
        const MeritField field = fieldOf("sqrt(x) + 2; y");
        NMS_COMPARE_CLOSE(field.levelAt(QPointF(1, -1)), std::log10(5), 1e-3);
        QVERIFY(std::isnan(field.levelAt(QPointF(-1, 1))));
        QVERIFY(!fieldOf("exp(300x); y").hasUndefined()); // θ overflows, but H does not
    }

    void tracesZerosButNotPoles()
    {
        const MeritField field = fieldOf("x^2 + y^2 = 1; 1/x");
        double length = 0;
        for (const QLineF& segment : field.zeroCurves[0]) {
            NMS_COMPARE_CLOSE(std::hypot(segment.x1(), segment.y1()), 1, 1e-5);
            length += segment.length();
        }
        NMS_COMPARE_CLOSE(length, 6.283, 1e-3);
        QVERIFY(field.zeroCurves[1].isEmpty());
    }

    void thePlaneOfAFlatPathKeepsItsDistances()
    {
        Run run;
        run.model = readModel(ProblemSource{.text = "x; y; z"});
        run.steps = {{.x = {6, 8, 0}}, {.x = {3, 4, 1}}, {.x = {0, 0, 0}}};
        const Plane plane = Plane::ofPath(run);
        const QPointF first = plane.project(run.steps[0].x);
        const QPointF second = plane.project(run.steps[1].x);
        NMS_COMPARE_CLOSE(first.x(), -10, 1e-3);
        NMS_COMPARE_CLOSE(QLineF(first, second).length(), std::sqrt(26), 1e-12);
        QCOMPARE(plane.project(run.steps[2].x), QPointF());

        std::vector<double> x{1, 2, 3};
        plane.place(x, {4, 5});
        QCOMPARE(plane.project(x), QPointF(4, 5));
        NMS_COMPARE_CLOSE(4 * x[0] - 3 * x[1], -2, 1e-12); // as far from the plane as before
    }

    void aReturnUndoesTheMovesSinceItsCheckpoint()
    {
        const Setup setup = showcaseSetup();
        const Run run = computeRun(setup, readModel(setup.problem));
        QCOMPARE(keptSteps(run, 100), (std::vector{0, 4, 5, 9, 10, 11, 12, 13, 14, 15}));
        QCOMPARE(undoneMoves(run, 2), std::vector(3, false));
    }

    void aTrackEndsWhereThePointsWereNoLongerKept()
    {
        Run run;
        run.model = readModel(ProblemSource{.text = "x; y; z"});
        run.steps = {{.x = {1, 2, 3}}, {.x = {2, 2, 2}}, {}, {}};
        const Track track(std::make_shared<Run>(run), Plane::ofPath(run));
        QCOMPARE(track.lastStep(), 1);
    }

    void clipsALineFromAnyDistance()
    {
        const MapFrame frame{{0, 0, 1, 1}, {0, 0, 100, 100}};
        QCOMPARE(frame.clipped({1e200, 50, 10, 50}), QLineF(120, 50, 10, 50));
        QVERIFY(!frame.clipped({500, 0, 0, 500}));
        QVERIFY(!frame.clipped({infinity, 0, 0, 0}));
        QCOMPARE(frame.rounded({0.304999, -0.001}), QPointF(0.3, 0));
    }
};

NMS_TEST(MapGeometryTest)

} // namespace nms

#include "map_geometry_test.moc"
