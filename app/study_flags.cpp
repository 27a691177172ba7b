#include "app/study_flags.h"

#include "solver/studies/sweep.h"
#include "solver/text/numbers.h"
#include "ui/experiment/text.h"

#include <limits>

namespace nms {
namespace {

QStringList namesAsQt(std::span<const std::string_view> names)
{
    QStringList list;
    for (const std::string_view name : names)
        list << toQt(name);
    return list;
}

QStringList measuresUpTo(Measure last)
{
    return namesAsQt(std::span(measureNames).first(static_cast<std::size_t>(last) + 1));
}

template <typename Enum>
Enum readEnumerator(Arguments& arguments, const QString& flag, const QStringList& names,
                    Enum byDefault)
{
    const std::optional<QString> name = arguments.choice(flag, names);
    return name ? static_cast<Enum>(names.indexOf(*name)) : byDefault;
}

} // namespace

Flag threadsFlag()
{
    return {"threads", "COUNT",
            "How many threads to use; one on each core by default. Results do not depend on it."};
}

int readThreads(Arguments& arguments)
{
    return arguments.integer("threads", 1, 256).value_or(0);
}

Flag measureFlag(Measure last, const QString& help)
{
    return {"measure", "NAME",
            help + ": one of " + measuresUpTo(last).join(", ") + ". Default jacobians."};
}

Measure readMeasure(Arguments& arguments, Measure last)
{
    return readEnumerator(arguments, "measure", measuresUpTo(last), Measure::Jacobians);
}

Flags startSetFlags(StartScope scope, const Cloud& cloud)
{
    return {
        {"starts", "NAME",
         "Where runs begin: this (the one of --start or --x0), all (the problem's own) or "
         "cloud (random points about them). Default "
             + toQt(startScopeNames[static_cast<int>(scope)]) + '.',
         "Starts"},
        {"cloud", "COUNT",
         QString("The points of a cloud. It implies --starts cloud. Default %1.").arg(cloud.size),
         "Starts"},
        {"spread", "NUMBER",
         QString("A cloud moves each x by up to this times max(1, |x|). Default %1.")
             .arg(cloud.spread),
         "Starts"},
        {"seed", "INTEGER", QString("Fixes all that is random. Default %1.").arg(cloud.seed),
         "Starts"}};
}

StartScope readStartScope(Arguments& arguments, StartScope byDefault)
{
    const StartScope scope = readEnumerator(arguments, "starts", namesAsQt(startScopeNames),
                                            arguments.has("cloud") ? StartScope::Cloud : byDefault);
    if (arguments.has("cloud") && scope != StartScope::Cloud)
        arguments.complain("--cloud goes only with --starts cloud.");
    return scope;
}

Cloud readCloud(Arguments& arguments, Cloud byDefault)
{
    Cloud cloud = byDefault;
    cloud.size = arguments.integer("cloud", 1, Cloud::mostPoints).value_or(cloud.size);
    cloud.seed = arguments.integer("seed", 0, std::numeric_limits<int>::max()).value_or(cloud.seed);
    if (const std::optional<QString> text = arguments.value("spread")) {
        cloud.spread = parseNumber(text->toStdString()).value_or(0);
        if (cloud.spread <= 0 || cloud.spread > Cloud::mostSpread) {
            arguments.complain("--spread takes a number above 0 and up to "
                               + displayText(Cloud::mostSpread) + ", not '" + *text + "'.");
        }
    }
    return cloud;
}

Flag varyFlag(const QString& help)
{
    return {"vary", "OPTION[=VALUES]",
            help
                + " VALUES is FROM..TO, FROM..TO:COUNT or a list A,B,C; without it the option goes "
                  "over its usual range."};
}

std::vector<SweepAxis> readVaried(Arguments& arguments, Method method)
{
    std::vector<SweepAxis> axes;
    for (const QString& text : arguments.values("vary"))
        arguments.attempt([&] { axes.push_back(readAxis(text.toStdString(), method)); });
    arguments.attempt([&] { requireDistinct(axes); });
    return axes;
}

} // namespace nms
