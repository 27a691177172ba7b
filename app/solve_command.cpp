#include "app/commands.h"
#include "app/interruption.h"
#include "app/progress_line.h"
#include "app/run_text.h"
#include "app/setup_flags.h"
#include "app/terminal.h"
#include "solver/accuracy/proof.h"
#include "solver/automatic/stages.h"
#include "ui/experiment/text.h"
#include "ui/files/run_export.h"

namespace nms {
namespace {

void printRun(const Run& run, bool showsSteps)
{
    const Result& result = *run.result;
    printProblemHeading(run.setup, *run.model);
    printSettings(run.setup.options, run.problem().hasBounds());
    out() << '\n';
    if (showsSteps) {
        printSteps(run);
        out() << '\n';
    }
    printVerdict(run.problem(), result);
    out() << '\n';
    printPoint(run.problem(), result);
}

QString newsOf(const Run& run)
{
    const StepRecord& step = run.steps.back();
    return QString("step %1, residual %2 (%3)")
        .arg(run.lastStep())
        .arg(displayText(step.residual), toQt(stageOf(run.setup.options, step.stage).name));
}

Run solvedRun(const OpenedProblem& opened, bool wantsProof)
{
    const Interruption interruption;
    ProgressLine progress("Solving:");
    Run run = computeRun(opened.setup(), opened.model, interruption.token(), [&](const Run& soFar) {
        if (progress.isDue())
            progress.show(newsOf(soFar));
    });
    if (wantsProof)
        prove(run.problem(), *run.result, interruption.token());
    return run;
}

ExitStatus runSolve(Arguments& arguments)
{
    const bool isPointOnly = arguments.has("solution-csv");
    for (const char* other : {"json", "csv"})
        arguments.exclude("solution-csv", other);
    const Format format = isPointOnly ? Format::Csv : readFormat(arguments);
    const OpenedProblem opened = loadProblem(arguments);
    arguments.check();
    noteIdleFlags(arguments, opened);

    const bool showsDigits = format != Format::Csv || isPointOnly;
    const Run run = solvedRun(opened, showsDigits);
    const Result& result = *run.result;
    switch (format) {
    case Format::Text: printRun(run, !arguments.has("brief")); break;
    case Format::Json: writeRunJson(out(), run, result); break;
    case Format::Csv:
        isPointOnly ? writePointCsv(out(), run.problem(), result) : writeRunCsv(out(), run);
        break;
    }

    if (const std::optional<int> bare = run.firstBareStep();
        bare && format != Format::Text && !isPointOnly) {
        printMessage(QString("nmslab: Note: To bound the memory, the records from step %1 on have "
                             "no vectors.")
                         .arg(*bare));
    }
    if (result.outcome.isTrueSolution())
        return ExitStatus::Done;
    if (format == Format::Csv) { // which has no place for the verdict
        printMessage("nmslab: " + toQt(result.verdict.message));
        for (const Caveat& caveat : result.verdict.caveats)
            printMessage("nmslab: " + toQt(caveat.message));
    }
    return ExitStatus::NotSolved;
}

} // namespace

Command solveCommand()
{
    const Flags ownFlags =
        formatFlags("Print the result and every step as JSON.",
                    "Print a row for each step, with its point.")
        << Flag{.name = "solution-csv",
                .help = "Print a row for each unknown of the last point, with its name."}
        << Flag{.name = "brief", .help = "Leave the table of steps out."};
    return {
        .name = "solve",
        .operands = "PROBLEM",
        .summary = "Solve, and print the steps and the verdict",
        .description =
            "Solves a problem, and prints each step, the verdict and the last "
            "point. It proves a solution where it can. Flags override a preset or a saved experiment. Ctrl+C stops "
            "the run and prints it as far as it came.",
        .flags = ownFlags + problemFlags() + optionFlags(),
        .examples = {"nmslab solve josephy --start 2 --method alg2 --N 5",
                     "nmslab solve rosenbrock --x0=-1.2,1 --json",
                     "echo 'x^2 + y^2 = 9; x*y = 2 + sin(x)' | nmslab solve -"},
        .run = runSolve};
}

} // namespace nms
