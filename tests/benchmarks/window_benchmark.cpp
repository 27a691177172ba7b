#include "solver/catalogue/catalogue.h"
#include "tests/benchmarks/measure.h"
#include "tests/benchmarks/process_cost.h"
#include "ui/experiment/lab.h"
#include "ui/plots/plot.h"
#include "ui/setup/terrain_survey.h"
#include "ui/theme/appearance.h"
#include "ui/workspaces/main_window.h"

#include <QApplication>

#include <map>
#include <numbers>

// How the real window answers, at 1600 × 940, by the wall clock. With no display it draws
// offscreen.

namespace nms::benchmark {
namespace {

Experiment onProblem(std::string_view name, const ParameterValues& parameters = {})
{
    Experiment experiment{{.problem = ProblemSource::from(*findInCatalogue(name))}};
    experiment.setup.problem.parameters = parameters;
    return experiment;
}

double millisecondsOf(const QElapsedTimer& timer)
{
    return 1e-6 * static_cast<double>(timer.nsecsElapsed());
}

template <typename Widget>
Widget& childNamed(const QWidget& parent, const QString& name)
{
    const QList<Widget*> children = parent.findChildren<Widget*>();
    return **std::ranges::find_if(children, [&](const Widget* child) {
        return child->isVisible() && child->accessibleName().startsWith(name);
    });
}

void sendMouse(QWidget& widget, QEvent::Type type, QPointF position)
{
    QMouseEvent event(type, position, widget.mapToGlobal(position),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &event);
}

/// The window, and whether it has painted the run of the set-up in hand.
class TimedWindow : public QObject {
public:
    explicit TimedWindow(const Experiment& experiment) : lab(experiment)
    {
        window.resize(1600, 940);
        window.show();
        auto& plot = childNamed<Plot>(window, "Convergence");
        plot.installEventFilter(this);
        window.installEventFilter(this);
        connect(&plot, &Plot::afterReplot, this, [this] {
            if (lab.runner().state() == Runner::State::Finished)
                m_drawn = lab.runner().run()->setup;
        });
    }

    /// Returns how long ago that frame was handed to the display.
    double waitUntilPainted()
    {
        while (m_painted != lab.document().setup())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        return millisecondsOf(m_sinceFrame);
    }

    /// Until every job has ended, or the time is up. It returns the longest gap between two ticks
    /// of a timer that is due every millisecond.
    double longestPause(double mostMilliseconds = 20'000) const
    {
        QElapsedTimer whole;
        QElapsedTimer gap;
        QEventLoop loop;
        QTimer ticks;
        double longest = 0;
        int idleTicks = 0;
        connect(&ticks, &QTimer::timeout, &loop, [&] {
            longest = std::max(longest, millisecondsOf(gap));
            idleTicks = JobSlot::anyBusy(lab) || JobSlot::anyBusy(window) ? 0 : idleTicks + 1;
            if (idleTicks > 5 || millisecondsOf(whole) > mostMilliseconds)
                loop.quit();
            gap.start();
        });
        ticks.start(1);
        whole.start();
        gap.start();
        loop.exec();
        return longest;
    }

    void load(const Experiment& loaded)
    {
        lab.document().edit("Load", [&](Experiment& experiment) { experiment = loaded; });
    }

    Lab lab;
    MainWindow window{lab};

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (watched != &window && event->type() == QEvent::Paint) {
            m_painted = m_drawn;
            m_sinceFrame.start();
        }
        if (watched != &window || event->type() != QEvent::UpdateRequest)
            return false;
        const std::optional<Setup> before = m_painted;
        watched->event(event); // paints all that is due, and flushes it
        if (m_painted != before)
            m_sinceFrame.start();
        return true;
    }

private:
    std::optional<Setup> m_drawn;
    std::optional<Setup> m_painted;
    QElapsedTimer m_sinceFrame;
};

/// Drags along the path, 30 moves a second, and times each move that changes the set-up.
void timeDrag(TimedWindow& timed, QWidget& widget, const std::function<QPointF(double)>& path,
              std::vector<double>& times)
{
    constexpr int moves = 60;
    sendMouse(widget, QEvent::MouseButtonPress, path(0));
    timed.longestPause();
    for (int move = 1; move <= moves; ++move) {
        const Setup before = timed.lab.document().setup();
        QElapsedTimer timer;
        timer.start();
        sendMouse(widget, QEvent::MouseMove, path(1.0 * move / moves));
        const double sinceFrame = timed.waitUntilPainted();
        if (timed.lab.document().setup() != before)
            times.push_back(millisecondsOf(timer) - sinceFrame);
        timed.longestPause(33 - millisecondsOf(timer));
    }
    sendMouse(widget, QEvent::MouseButtonRelease, path(1));
}

void reportLatency(const std::string& what, std::vector<double> times)
{
    std::ranges::sort(times);
    report(what + ", median", times.at(times.size() / 2), "ms");
    reportAtMost(what + ", 95% within", times.at(times.size() * 95 / 100), 16, "ms");
}

/// Small problems, from a short run to those whose every bar runs to the step limit.
std::vector<std::pair<std::string, Experiment>> smallExperiments()
{
    Experiment stuck = onProblem("josephy");
    stuck.setup.options = {.N = 2, .M = 18};
    return {{"The first launch, n = 2", {showcaseSetup()}},
            {"Josephy, n = 4", onProblem("josephy")},
            {"Josephy with N = 2", stuck},
            {"Scarf, n = 14", onProblem("scarf")},
            {"Murty, n = 16", onProblem("murty", {{"n", 16}})},
            {"Powell's programme, n = 16", onProblem("powell-nlp-16")}};
}

void timeSliders()
{
    heading("From a move of a slider to the repainted window, with the terrains being computed");
    TimedWindow timed({showcaseSetup()});
    std::vector<double> all;
    for (const auto& [name, experiment] : smallExperiments()) {
        std::vector<double> times;
        for (const char* symbol : {"β", "M "}) {
            timed.load(experiment);
            timed.longestPause();
            auto& slider = childNamed<QSlider>(timed.window, symbol);
            const auto leftwards = [&](double share) {
                return QPointF((0.9 - 0.7 * share) * slider.width(), slider.height() - 8);
            };
            timeDrag(timed, slider, leftwards, times);
        }
        all.insert(all.end(), times.begin(), times.end());
        reportLatency(name, times);
    }
    reportLatency("All these", all);
}

void timeTerrains()
{
    heading("From the last move of a slider to the complete terrains, the slowest of five moves");
    TimedWindow timed({showcaseSetup()});
    const auto& survey = *timed.window.findChild<TerrainSurvey*>();
    for (const auto& [name, experiment] : smallExperiments()) {
        timed.load(experiment);
        double slowest = 0;
        for (int move = 0; move < 5; ++move) {
            timed.longestPause();
            QElapsedTimer timer;
            timer.start();
            childNamed<QSlider>(timed.window, "β").triggerAction(QSlider::SliderPageStepSub);
            timed.waitUntilPainted();
            while (survey.isBusy())
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QApplication::processEvents(); // paints the bars
            slowest = std::max(slowest, millisecondsOf(timer));
        }
        reportAtMost(name, slowest, 200, "ms");
    }
}

void timeStartDrags()
{
    heading("From a move of the start to the repainted window");
    TimedWindow timed({showcaseSetup()});
    std::vector<double> times;

    for (const char* name : {"dennis-schnabel", "cube-roots", "rosenbrock"}) {
        timed.load(onProblem(name));
        timed.longestPause();
        auto& plot = childNamed<Plot>(timed.window, "Landscape");
        const std::vector<double> start = timed.lab.runner().run()->start();
        const QPointF handle(plot.xAxis->coordToPixel(start[0]),
                             plot.yAxis->coordToPixel(start[1]));
        const auto circle = [handle](double share) {
            const double angle = 2 * std::numbers::pi * share;
            return handle + 40 * QPointF(std::sin(angle), 1 - std::cos(angle));
        };
        timeDrag(timed, plot, circle, times);
    }
    reportLatency("Start, n = 2", times);
}

void timeScrubbing()
{
    heading("From the choice of a step to the repainted window, with the solution's picture shown");
    TimedWindow timed({showcaseSetup()});
    for (const char* name : {"bratu", "obstacle"}) {
        Experiment experiment = onProblem(name, {{"m", 100}});
        experiment.setup.options.method = Method::Auto;
        timed.load(experiment);
        timed.longestPause();
        std::vector<double> times;
        for (int move = 0; move < 60; ++move) {
            QElapsedTimer timer;
            timer.start();
            timed.lab.playback().select(move % (timed.lab.playback().lastStep() + 1));
            do {
                QApplication::processEvents();
            } while (JobSlot::anyBusy(childNamed<Plot>(timed.window, "Solution")));
            QApplication::processEvents();
            QApplication::processEvents(); // the first redraws, and this one paints
            times.push_back(millisecondsOf(timer));
            timed.longestPause(33 - times.back());
        }
        reportLatency(name + std::string(", n = 10,000"), times);
    }
}

void timePauses()
{
    heading("The longest pause of the GUI thread");
    TimedWindow timed({showcaseSetup()});
    const auto time = [&timed](const std::string& what, const Experiment& experiment,
                               const QJsonObject& view = {}) {
        timed.longestPause();
        timed.load(experiment);
        timed.lab.document().restoreView(view);
        reportAtMost(what, timed.longestPause(), 50, "ms");
    };
    time("Streaming 100,000 steps",
         {{.problem = {.name = "slow", .text = "x = 0; y/10000 = 0"},
           .options = {.method = Method::SteepestDescent, .maxSteps = 100'000}}});
    time("Basins of z³ = 1", onProblem("cube-roots"), {{"landscape", "basins"}});
    time("Bratu, n = 10,000", onProblem("bratu", {{"m", 100}}));
    time("Obstacle, n = 10,000", onProblem("obstacle", {{"m", 100}}));
    time("A sweep over a cloud of starts", onProblem("josephy"),
         {{"workspace", "tune"}, {"sweep-starts", "cloud"}});
}

/// Starts this program again, which exits as soon as it has painted the first run.
void timeLaunch(const char* program)
{
    heading("From launch to the first plotted run");
    std::vector<double> times;
    Cost cost;
    for (int round = 0; round < 5; ++round) {
        QElapsedTimer timer;
        timer.start();
        cost = processCost([program] { return execl(program, program, "--launch", nullptr) == 0; });
        times.push_back(std::isfinite(cost.seconds) ? 1e-3 * millisecondsOf(timer) : infinity);
    }
    std::ranges::sort(times);
    reportAtMost("Time, median of 5", times[2], 0.5, "s");
    reportAtMost("Peak memory", cost.megabytes, 150, "MB");
}

} // namespace
} // namespace nms::benchmark

int main(int argc, char** argv)
{
    using namespace nms::benchmark;
    if (!qEnvironmentVariableIsSet("DISPLAY") && !qEnvironmentVariableIsSet("WAYLAND_DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // An argument names the one part to run, as for a profile.
    const std::string_view part = argc > 1 ? argv[1] : "";
    const bool isLaunch = part == "--launch";
    if (part.empty())
        timeLaunch(*argv);

    const QApplication application(argc, argv);
    nms::installAppearance(nms::ColourScheme::Light);
    if (isLaunch) {
        TimedWindow timed({nms::showcaseSetup()});
        timed.waitUntilPainted();
        std::_Exit(EXIT_SUCCESS);
    }
    const std::map<std::string_view, void (*)()> parts{{"sliders", timeSliders},
                                                       {"terrains", timeTerrains},
                                                       {"start", timeStartDrags},
                                                       {"scrubbing", timeScrubbing},
                                                       {"pauses", timePauses}};
    for (const auto& [name, run] : parts) {
        if (part.empty() || part == name)
            run();
    }
}
