#pragma once

#include "solver/studies/profiles.h"
#include "solver/studies/tally.h"
#include "solver/studies/workers.h"
#include "ui/experiment/experiment.h"

#include <QStringList>

namespace nms {

struct Suite;

/// One problem from one of its starts.
struct BenchmarkCase {
    QString label;
    ProblemSource problem;
    int start = 0;
    std::shared_ptr<const Model> model;
    bool hasRoot = true; ///< as far as is known
};

/// What a benchmark runs on.
struct BenchmarkCases {
    QString title;
    std::vector<BenchmarkCase> all;
    QStringList skipped; ///< a message for each file that could not be read
};

/// Compiles the suite's problems. It is incomplete if it was asked to stop.
BenchmarkCases casesOf(const Suite& suite, const std::stop_token& stop = {});

/// Settings that compete.
struct Contender {
    QString name; ///< for programs: a method's flag value, or else the label
    QString label;
    Options options;

    /// The method, with `base` for all else.
    static Contender forMethod(Method method, const Options& base = {});

    bool operator==(const Contender&) const = default;
};

/// The methods that compete unless others are chosen.
inline constexpr std::array usualContenders{Method::Auto, Method::Alg1, Method::Alg2, Method::Alg3,
                                            Method::Newton};

/// A contender for each of the experiment's pins, named by what differs among their options.
std::vector<Contender> pinnedContenders(const Experiment& experiment);

/// One contender's run of one case.
struct BenchmarkCell {
    Outcome outcome; ///< without its point
    QString refusal; ///< why it could not run, if it could not
};

/// Every contender on every case. Cells are numbered case by case.
struct Benchmark {
    BenchmarkCases cases;
    std::vector<Contender> contenders;
    std::vector<std::optional<BenchmarkCell>> cells; ///< empty where not yet computed

    Benchmark() = default;
    Benchmark(BenchmarkCases toRun, std::vector<Contender> competing);

    int caseCount() const { return static_cast<int>(cases.all.size()); }
    int contenderCount() const { return static_cast<int>(contenders.size()); }
    const std::optional<BenchmarkCell>& at(int caseIndex, int contender) const;

    /// What Explore needs to repeat the run.
    Setup setupOf(int caseIndex, int contender) const;

    /// Runs the cells that are empty, and calls `onCell` from the workers' threads for each that
    /// comes to its end.
    void run(const Workers& workers, const std::function<void(int, BenchmarkCell)>& onCell) const;

    /// Each contender's cost on the case; empty for no true solution, or none yet.
    std::vector<std::optional<double>> costsOf(int caseIndex, Measure cost) const;

    /// Over the cases that every contender has finished.
    std::vector<PerformanceProfile> profiles(Measure cost) const;
    int caveatsOf(int contender) const;

private:
    bool isFinished(int caseIndex) const;
};

} // namespace nms
