#include "solver/catalogue/suites.h"

#include "solver/catalogue/embedded.h"
#include "solver/text/numbers.h"

#include <algorithm>
#include <sstream>

namespace nms {
namespace {

std::vector<std::string> splitTrimmed(std::string_view text, char separator)
{
    std::vector<std::string> parts;
    std::istringstream stream{std::string(text)};
    for (std::string part; std::getline(stream >> std::ws, part, separator);)
        parts.push_back(part.substr(0, part.find_last_not_of(' ') + 1));
    return parts;
}

void addRuns(Suite& suite, std::string_view line)
{
    const std::vector<std::string> fields = splitTrimmed(line, '|');
    SuiteRun run{.problem = fields.at(1), .hasRoot = fields.back() != "no root"};
    std::string label = fields.front();
    if (fields.size() > 3) {
        run.parameters["n"] = parseNumber(fields[3]).value();
        label += ", n = " + fields[3];
    }
    const int starts = std::stoi(fields.at(2));
    for (; run.start < starts; ++run.start) {
        run.label = starts == 1 ? label : label + ", start " + std::to_string(run.start + 1);
        suite.runs.push_back(run);
    }
}

std::vector<Suite> readSuites()
{
    std::vector<Suite> all;
    for (const std::string& line : splitTrimmed(embedded::suiteList(), '\n')) {
        if (line.starts_with('[')) {
            const std::vector<std::string> heading = splitTrimmed(line.substr(1), ']');
            all.push_back({.name = heading.at(0), .title = heading.at(1)});
        } else if (!line.starts_with('#')) {
            addRuns(all.back(), line);
        }
    }
    return all;
}

} // namespace

std::span<const Suite> suites()
{
    static const std::vector<Suite> all = readSuites();
    return all;
}

const Suite* findSuite(std::string_view name)
{
    const auto found = std::ranges::find(suites(), name, &Suite::name);
    return found == suites().end() ? nullptr : &*found;
}

Model readModel(const SuiteRun& run)
{
    const CatalogueEntry* entry = findInCatalogue(run.problem);
    if (!entry)
        throw InputError("The catalogue has no problem '" + run.problem + "'.");
    return readModel(entry->text, run.parameters);
}

} // namespace nms
