#pragma once

#include "solver/model/problem.h"
#include "solver/text/input_error.h"

#include <map>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace nms {

struct Range {
    double from = 0;
    double to = 0;

    bool operator==(const Range&) const = default;
};

/// A scalar `param` that the user may override.
struct Parameter {
    std::string name;
    double value = 0;        ///< in force: the override, if there is one
    double writtenValue = 0; ///< as the text gives it
    std::optional<Range> range;
    bool isInteger = false; ///< it sizes an array or serves as an index
};

struct NamedStart {
    std::string name; ///< empty if the text gives none
    std::vector<double> x;
};

/// One axis of the landscape's first window.
struct ViewAxis {
    int variable = 0;
    Range range;
};

/// What a problem file says.
struct Model {
    std::string title;
    std::string about;
    std::string source;
    std::shared_ptr<const Problem> problem;
    std::vector<Parameter> parameters;
    std::vector<NamedStart> starts; ///< at least one
    std::vector<ViewAxis> view;

    /// How each `let` and equation was read, set as mathematics, and last any bounds. The markup is
    /// HTML with <i>, <sub> and <sup> alone, and the user's text in it is escaped. Very long lines
    /// end in an ellipsis. After 200 of them, one says how many more there are.
    std::vector<std::string> typeset;
};

/// A place in the text. Lines and columns count from 1; columns and lengths are in code points.
struct SourceRange {
    int line = 1;
    int column = 1;
    int length = 1;
};

/// A fault in a problem's text. what() names the cause and says what would be right.
class ModelError : public InputError {
public:
    ModelError(SourceRange where, const std::string& message) : InputError(message), m_where(where)
    {
    }

    SourceRange where() const { return m_where; }

private:
    SourceRange m_where;
};

/// Thrown by readModel() when it is asked to stop.
struct ReadCancelled : std::exception {};

using ParameterValues = std::map<std::string, double>;

/// Compiles UTF-8 text in the problem language (docs/language.md). Throws ModelError for a fault
/// in the text, and InputError for an override of a parameter that the text does not have.
Model readModel(std::string_view text, const ParameterValues& overrides = {},
                const std::stop_token& stop = {});

/// "file:line:column: message", followed by the line with the place marked.
std::string describe(const ModelError& error, std::string_view text, std::string_view fileName);

} // namespace nms
