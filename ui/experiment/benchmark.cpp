#include "ui/experiment/benchmark.h"

#include "solver/catalogue/catalogue.h"
#include "solver/catalogue/suites.h"
#include "solver/nms/solver.h"
#include "ui/experiment/run.h"
#include "ui/experiment/setup_names.h"
#include "ui/experiment/study_text.h"
#include "ui/experiment/text.h"

namespace nms {

BenchmarkCases casesOf(const Suite& suite, const std::stop_token& stop)
{
    BenchmarkCases cases{.title = toQt(suite.title)};
    for (const SuiteRun& run : suite.runs) {
        if (stop.stop_requested())
            break;
        ProblemSource problem = ProblemSource::from(*findInCatalogue(run.problem));
        problem.parameters = run.parameters;
        const bool isRepeated = !cases.all.empty() && cases.all.back().problem == problem;
        cases.all.push_back({.label = toQt(run.label),
                             .problem = problem,
                             .start = run.start,
                             .model = isRepeated ? cases.all.back().model : readModel(problem),
                             .hasRoot = run.hasRoot});
    }
    return cases;
}

Contender Contender::forMethod(Method method, const Options& base)
{
    const OptionSpec& option = *findOption("method", method);
    Options options = base;
    options.method = method;
    return {.name = toQt(valueText(option, option.get(options))),
            .label = optionValueLabel(option, option.get(options)),
            .options = options};
}

std::vector<Contender> pinnedContenders(const Experiment& experiment)
{
    // A benchmark brings its own problems, starts and tolerance, so they take no part in the names.
    const auto bare = [](const Setup& setup) {
        Setup settings{.options = setup.options};
        settings.options.tol = Options().tol;
        return settings;
    };
    Experiment settings{.setup = bare(experiment.setup)};
    for (const Pin& pin : experiment.pins)
        settings.pins.push_back({.setup = bare(pin.setup)});
    const QStringList names = distinguishingNames(settings);

    std::vector<Contender> contenders;
    for (int pin = 0; pin < std::ssize(settings.pins); ++pin) {
        const QString label = "Pin " + QString::number(pin + 1) + ": " + names[pin];
        contenders.push_back({label, label, settings.pins[pin].setup.options});
    }
    return contenders;
}

Benchmark::Benchmark(BenchmarkCases toRun, std::vector<Contender> competing)
    : cases(std::move(toRun)),
      contenders(std::move(competing)),
      cells(cases.all.size() * contenders.size())
{
}

const std::optional<BenchmarkCell>& Benchmark::at(int caseIndex, int contender) const
{
    return cells[caseIndex * contenders.size() + contender];
}

Setup Benchmark::setupOf(int caseIndex, int contender) const
{
    const BenchmarkCase& run = cases.all[caseIndex];
    return {.problem = run.problem,
            .start = {.index = run.start},
            .options = coveredFor(contenders[contender].options, run.model->problem->hasBounds())};
}

void Benchmark::run(const Workers& workers,
                    const std::function<void(int, BenchmarkCell)>& onCell) const
{
    workers.forEach(cells.size(), [&](std::size_t index) {
        if (cells[index])
            return;
        const int number = static_cast<int>(index);
        const BenchmarkCase& run = cases.all[number / contenderCount()];
        const Options options =
            setupOf(number / contenderCount(), number % contenderCount()).options;
        BenchmarkCell cell;
        try {
            Solver solver(*run.model->problem, options);
            cell.outcome = solver.run(run.model->starts[run.start].x, {.stop = workers.stop});
            cell.outcome.x = std::vector<double>();
        } catch (const InputError& error) {
            cell.refusal = error.what();
        }
        if (!workers.stop.stop_requested())
            onCell(number, std::move(cell));
    });
}

std::vector<std::optional<double>> Benchmark::costsOf(int caseIndex, Measure cost) const
{
    std::vector<std::optional<double>> costs(contenders.size());
    for (int contender = 0; contender < contenderCount(); ++contender) {
        if (const auto& cell = at(caseIndex, contender); cell && cell->outcome.isTrueSolution())
            costs[contender] = amountOf(cost, cell->outcome.counts);
    }
    return costs;
}

std::vector<PerformanceProfile> Benchmark::profiles(Measure cost) const
{
    CostTable costs;
    for (int caseIndex = 0; caseIndex < caseCount(); ++caseIndex) {
        if (isFinished(caseIndex))
            costs.push_back(costsOf(caseIndex, cost));
    }
    return performanceProfiles(costs, contenderCount());
}

int Benchmark::caveatsOf(int contender) const
{
    int caveats = 0;
    for (int caseIndex = 0; caseIndex < caseCount(); ++caseIndex)
        caveats += isFinished(caseIndex) && at(caseIndex, contender)->outcome.caveat ? 1 : 0;
    return caveats;
}

bool Benchmark::isFinished(int caseIndex) const
{
    const auto row = std::span(cells).subspan(caseIndex * contenders.size(), contenders.size());
    return std::ranges::all_of(row, [](const auto& cell) { return cell.has_value(); });
}

} // namespace nms
