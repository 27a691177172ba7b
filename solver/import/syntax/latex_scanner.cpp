#include "solver/formula/source/unicode.h"
#include "solver/import/syntax/latex_cursor.h"

#include <algorithm>

namespace nms::foreign {
namespace {

constexpr std::string_view latexFunctions =
    "sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp ln log lg min max erf erfc";
constexpr std::string_view latexLetters =
    "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi "
    "pi rho sigma tau upsilon phi varphi chi psi omega Gamma Theta Lambda Xi Sigma Phi Psi Omega ell";
constexpr std::string_view latexConjunctions = "and with where for";
constexpr std::string_view latexLayout =
    "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle nonumber "
    "notag , ; : ! > { }";
constexpr std::string_view latexDisplays =
    "equation align aligned alignat gather gathered eqnarray split multline displaymath math cases "
    "dcases array matrix";

class LatexScanner : LatexCursor {
public:
    LatexScanner(std::string_view text, Work& work) : LatexCursor(text, work), m_work(work) {}

    Scan scanAll()
    {
        m_depth = hasProse() ? 0 : 1;
        while (skipSpace(), !rest().empty())
            m_depth == 0 ? skipProse() : scanItem();
        endEquation();
        add("", Lexeme::End);
        return {std::move(m_tokens), comments()};
    }

private:
    static constexpr std::size_t npos = std::string_view::npos;
    static constexpr std::string_view wikipediasMark = "{\\displaystyle";

    bool expectsOperand() const { return m_tokens.empty() || !m_tokens.back().endsOperand(); }

    void add(std::string_view text, Lexeme kind = Lexeme::Symbol)
    {
        m_work.spend(Work::storageCost);
        m_tokens.push_back({kind, std::string(text), item(), line()});
    }

    void skipProse()
    {
        beginItem();
        if (rest().starts_with(wikipediasMark)) {
            scanItem();
            return;
        }
        const bool opens = peek() == '$' || isAmong(nextCommand(), "[ (");
        if (nextCommand() == "begin")
            scanCommand();
        else if (opens && !accept("$$") && !accept("$"))
            takeCommand();
        else if (!opens)
            take();
        m_depth += opens ? 1 : 0;
    }

    /// A formula with no relation, such as the $x$ of a sentence, is no equation.
    void endEquation()
    {
        auto& tokens = m_tokens;
        const auto row = std::ranges::find_if(tokens.rbegin(), tokens.rend(), [](auto& t) {
                             return t.is("\n");
                         }).base();
        if (std::all_of(row, tokens.end(),
                        [](auto& t) { return t.kind == Lexeme::Name || t.is("( , )"); }))
            tokens.erase(row, tokens.end());
        while (!tokens.empty() && tokens.back().is(", . ;"))
            tokens.pop_back();
        add("\n");
        m_hasRelation = false;
    }

    void scanItem()
    {
        beginItem();
        const Work::Level level(m_work, {item().begin, item().begin + 1});
        const char32_t first = peek();
        if (first == '\\') {
            scanCommand();
        } else if ((m_tokens.empty() || m_tokens.back().is("\n")) && accept(wikipediasMark)) {
            ++m_depth;
            scanUntil("}");
            closeFormula();
        } else if (first == '{') {
            scanArgument();
        } else if (const std::size_t length = lengthOfLabel(); length > 0) {
            accept(rest().substr(0, length));
            if (!m_tokens.back().is("\\quad"))
                fail("This looks like an equation's number. Delete it, or write \\cdot before it.");
            m_tokens.pop_back();
        } else if (atDigit()) {
            scanNumber();
        } else if (formula::isLetter(first) && first != '_') {
            // Letters side by side are a product, but for a few names that everybody writes so.
            const std::string_view pair = rest().substr(0, 2);
            scanName(isAmong(pair, "Re Pr Nu pH") && accept(pair) ? std::string(pair) : take());
        } else {
            scanSymbol(take());
        }
    }

    /// Of a (3) that stands apart at the end of an equation.
    std::size_t lengthOfLabel() const
    {
        const std::string_view next = rest().substr(0, 40);
        const std::size_t close = next.find_first_not_of("0123456789", 1);
        if (!m_hasRelation || m_tokens.empty() || peek() != '(' || close < 2 || close == npos
            || next[close] != ')'
            || (!m_tokens.back().is("\\quad")
                && (expectsOperand() || m_tokens.back().span.end == item().begin)))
            return 0;
        const std::string_view after = next.substr(close + 1);
        const auto follows = [&](std::string_view end) { return trimmed(after).starts_with(end); };
        return trimmed(after.substr(0, after.find('\n'))).empty()
                       || std::ranges::any_of(split(R"($ \\ \] \end)"), follows)
                   ? close + 1
                   : 0;
    }

    /// 12\,500 has its digits in groups, and 0{,}25 a decimal comma.
    std::string takeDigits()
    {
        const auto digitsAfter = [this](std::string_view mark) {
            const std::string_view after =
                rest().starts_with(mark) ? rest().substr(mark.size(), 4) : "";
            return std::min(after.find_first_not_of("0123456789"), after.size());
        };
        std::string digits;
        while (atDigit()) {
            digits += take();
            if (digitsAfter("{,}") == 3 && digits != "0")
                fail("This comma can mark thousands or decimals. Delete it, or write a point.");
            if (digitsAfter("{,}") > 0 && accept("{,}"))
                digits += '.';
            else if (digitsAfter("\\,") == 3)
                accept("\\,");
        }
        return digits;
    }

    void scanNumber()
    {
        const std::string digits = takeDigits();
        const std::string_view next = trimmed(rest().substr(0, 40));
        const auto hasDigitAt = [&](std::size_t at) {
            return at < next.size() && formula::isDigit(next[at]);
        };
        if (next.starts_with("e-") && hasDigitAt(2))
            fail("This can be read in two ways. Write 2 \\times 10^{-5}, or else 2e - 5.");
        if (isAmong(next.substr(0, 6), R"(\frac{ \tfrac \dfrac)") && isMixedNumber(next))
            fail("This can be a mixed number or a product. Write + or \\cdot before the fraction.");
        const bool isAngle = accept("^\\circ") || accept("^{\\circ}");
        if (isAngle) {
            add("deg2rad", Lexeme::Name);
            add("(");
        }
        const bool isPercentage = accept("\\%") || accept(R"(\,\%)");
        add(isPercentage ? digits + "e-2" : digits, Lexeme::Number);
        if (isAngle)
            add(")");
    }

    /// Whether it is a fraction of two whole numbers, such as \frac{1}{2}.
    static bool isMixedNumber(std::string_view fraction)
    {
        const std::size_t end = fraction.find('}', fraction.find('}') + 1);
        return fraction.find_first_not_of("{}0123456789", 6) > end;
    }

    std::string takeSubscript()
    {
        if (peek() == ' ' && trimmed(rest().substr(0, 10)).starts_with('_'))
            skipSpace();
        if (!accept("_"))
            return {};
        std::string subscript = takeWord();
        std::ranges::replace(subscript, ',', '_');
        if (subscript.find_first_of("+-*/()") != npos)
            fail("A subscript is read as part of a name, so it cannot be a formula.");
        return "_" + subscript;
    }

    void scanName(std::string name)
    {
        name += takeSubscript();
        add(name == "π" ? "pi" : name, Lexeme::Name);
    }

    /// What an accent or a Δ belongs to.
    std::string takeName()
    {
        std::string name = takeWord();
        if (name.empty() || !formula::isLetter(formula::firstCodePoint(name).value)
            || name.find_first_of("+-*/^()") != npos || isAmong(name, latexLayout)
            || isAmong(name, latexFunctions) || isAmong(name, "cdot times frac sqrt"))
            fail("This mark is read as part of a name, so a letter must follow it.");
        return name;
    }

    void scanSymbol(const std::string& symbol)
    {
        if (m_isInMatrix && isAmong(symbol, "& \n")) {
            add(symbol == "&" ? "," : ";");
        } else if (symbol == "$") {
            accept("$");
            closeFormula();
        } else if (symbol == "\n"
                   || (symbol == "&" && m_hasRelation && !expectsOperand() && equationFollows())) {
            endEquation();
        } else if (symbol == "^") {
            scanExponent();
        } else if (symbol == "|") {
            scanBar(m_bars == 0 || expectsOperand());
        } else if (symbol != "&") {
            m_hasRelation = m_hasRelation || symbol == "=";
            add(isAmong(symbol, "[ ]") ? std::string(symbol == "[" ? "(" : ")") : symbol);
        }
    }

    void scanExponent()
    {
        const std::size_t sign = m_tokens.size();
        add("^");
        skipSpace();
        if (rest().starts_with("{(") && rest().size() > 3 && rest().substr(3).starts_with(")}"))
            fail(
                "This looks like a label, not a power. Write a subscript, or leave out the brackets.");
        const bool isBare = atDigit();
        scanArgument();
        if (isBare && atDigit())
            fail("Only the first digit is raised here. Put the exponent in braces.");
        if (sign > 0 && m_tokens[sign - 1].kind == Lexeme::Name) // x^2_1
            m_tokens[sign - 1].text += takeSubscript();
    }

    /// Whether what follows an & is an equation of its own, and not more of this one.
    bool equationFollows() const
    {
        const std::string_view row = rest().substr(0, 200);
        return row.find('=') < std::min(row.find("\\\\"), row.find("\\end"))
               && !trimmed(row).starts_with('=');
    }

    void scanBar(bool opens)
    {
        if (opens)
            add("abs", Lexeme::Name);
        add(opens ? "(" : ")");
        m_bars += opens ? 1 : -1;
    }

    void closeFormula()
    {
        endEquation();
        m_depth = std::max(hasProse() ? 0 : 1, m_depth - 1);
    }

    /// What is in braces, or else one character or command, in parentheses.
    void scanArgument()
    {
        skipSpace();
        add("(");
        if (accept("{")) {
            scanUntil("}");
        } else if (formula::isDigit(peek())) {
            add(take(), Lexeme::Number);
        } else if (formula::isLetter(peek())) {
            add(take(), Lexeme::Name);
        } else {
            scanItem();
        }
        add(")");
    }

    void scanUntil(std::string_view close)
    {
        while (skipSpace(), !accept(close)) {
            if (rest().empty())
                fail("A bracket is never closed.");
            scanItem();
        }
    }

    void scanCommand()
    {
        const std::string_view name = takeCommand();
        if (isAmong(name, "left right") && accept("."))
            return;
        if (isAmong(name, "{ }") && !isSystemBrace(name))
            add(name == "{" ? "(" : ")");
        else if (isAmong(name, "frac dfrac tfrac cfrac"))
            scanFraction();
        else if (name == "sqrt")
            scanRoot();
        else if (isAmong(name, latexFonts))
            scanUprightWord(takeWord());
        else if (isAmong(name, latexFunctions) || isAmong(name, latexLetters))
            scanWord(std::string(name));
        else if (name == "Delta")
            scanName("Δ" + takeName());
        else if (isAmong(name, "dot bar hat tilde"))
            scanName(takeName() + "_" + std::string(name));
        else if (isAmong(name, "begin end"))
            scanEnvironment(name == "begin");
        else if (isAmong(name, "tag label"))
            takeWord();
        else
            scanSign(name);
    }

    bool isSystemBrace(std::string_view brace) const
    {
        return brace == "{" ? trimmed(rest().substr(0, 100)).starts_with("\\begin")
                            : m_tokens.empty() || m_tokens.back().is("\n");
    }

    void scanSign(std::string_view name)
    {
        if (isAmong(name, "cdot times ast div"))
            add(name == "div" ? "/" : "*");
        else if (isAmong(name, "le leq ge geq"))
            add(name.starts_with('l') ? "<=" : ">=");
        else if (isAmong(name, "lvert rvert"))
            scanBar(name == "lvert");
        else if (isAmong(name, "] )"))
            closeFormula();
        else if (name == "\\" || (isAmong(name, "quad qquad") && m_hasRelation))
            endRow(name == "\\");
        else if (!isAmong(name, latexLayout) && !isAmong(name, "quad qquad") && name != " ")
            fail(inQuotes("\\" + std::string(name)) + " cannot be translated.");
    }

    void endRow(bool mayHaveSpacing)
    {
        if (mayHaveSpacing && rest().size() > 1 && peek() == '[' && formula::isDigit(rest()[1]))
            accept(rest().substr(0, rest().find(']') + 1));
        if (m_isInMatrix)
            add(";");
        else if (mayHaveSpacing || equationFollows() || m_tokens.back().is(","))
            endEquation();
        else
            add("\\quad");
    }

    void scanEnvironment(bool opens)
    {
        std::string name = takeWord();
        std::erase(name, '*');
        if (isAmong(name, "bmatrix pmatrix")) {
            add(opens ? "[" : "]");
            m_isInMatrix = opens;
        } else if (!isAmong(name, latexDisplays)) {
            if (m_depth > 0)
                fail("The environment " + inQuotes(name) + " cannot be translated.");
        } else if (!opens) {
            closeFormula();
        } else if (m_hasRelation) {
            fail("A formula by cases cannot be translated. Write it with if(condition, a, b).");
        } else {
            ++m_depth;
            if (isAmong(name, "array alignat"))
                takeWord();
        }
    }

    void scanFraction()
    {
        const std::size_t first = m_tokens.size();
        add("(");
        scanArgument();
        add("/");
        const std::size_t second = m_tokens.size();
        scanArgument();
        add(")");
        const auto& tokens = m_tokens;
        if (tokens.size() > second + 2 && tokens[first + 2].is("d") && tokens[second + 1].is("d")
            && tokens[second + 2].kind == Lexeme::Name)
            fail("A derivative cannot be translated.");
    }

    void scanRoot()
    {
        const std::string degree = accept("[") ? takeWord() : "2";
        if (degree != "2" && !(formula::isDigit(degree.empty() ? ' ' : degree[0]) && accept("]")))
            fail("The degree of a root must be one digit. Write a power instead.");
        add("(");
        if (isAmong(degree, "2 3"))
            add(degree == "2" ? "sqrt" : "cbrt", Lexeme::Name);
        scanArgument();
        if (!isAmong(degree, "2 3")) {
            for (const std::string_view piece : split("^ ( 1 / n )"))
                isAmong(piece, "1 n") ? add(piece == "n" ? degree : "1", Lexeme::Number)
                                      : add(piece);
        }
        add(")");
    }

    void scanUprightWord(const std::string& word)
    {
        if (!m_tokens.empty() && m_tokens.back().kind == Lexeme::Number && !word.empty()
            && peek() != '_' && !isAmong(word, "e Re Pr Nu pH") && !isAmong(word, latexFunctions)
            && !isAmong(word, latexConjunctions))
            fail(
                "This looks like a unit, and numbers carry none. Delete it, or write \\cdot before it if it is a factor.");
        scanWord(word);
    }

    void scanWord(const std::string& word)
    {
        if (isAmong(word, latexFunctions))
            scanFunction(word);
        else if (isAmong(word, latexConjunctions) || word.empty())
            endEquation();
        else if (formula::isDigit(word[0]))
            add(word, Lexeme::Number);
        else
            scanName(word);
    }

    /// \sin^2 2x becomes (sin(2x)^(2)).
    void scanFunction(std::string name)
    {
        if (skipSpace(), name == "log" && accept("_"))
            name += takeWord();
        if (accept("^{-1}"))
            name = "arc" + name;
        std::string power;
        if (accept("^"))
            power = takeWord();
        if (!power.empty())
            add("(");
        add(name, Lexeme::Name);
        scanOperandOfFunction();
        if (!power.empty()) {
            add("^");
            add(power, formula::isDigit(power[0]) ? Lexeme::Number : Lexeme::Name);
            add(")");
        }
    }

    void scanOperandOfFunction()
    {
        while (skipSpace(), isAmong(nextCommand(), latexLayout) && nextCommand() != "{")
            takeCommand();
        if (peek() == '{') {
            scanArgument();
            return;
        }
        add("(");
        if (accept("(")) {
            for (int depth = 1; depth > 0 && (skipSpace(), !rest().empty());) {
                depth += (peek() == '(' ? 1 : 0) - (peek() == ')' ? 1 : 0);
                scanItem();
            }
            return;
        }
        if (const bool isSquare = accept("["); isSquare || accept("\\{")) {
            scanUntil(isSquare ? "]" : "\\}");
        } else {
            scanBareOperand();
        }
        add(")");
    }

    /// The 2x of \sin 2x, or the |x| of \ln|x|.
    void scanBareOperand()
    {
        const int bars = m_bars;
        const bool hasBars = peek() == '|';
        const bool isFraction = isAmong(nextCommand(), "frac dfrac tfrac");
        const auto goesOn = [&] { return isFraction ? peek() == '^' : continuesOperand(); };
        do
            scanItem();
        while (skipSpace(), !rest().empty() && (m_bars > bars || (!hasBars && goesOn())));
        if (peek() == '/')
            fail("The divisor can be inside the function or outside it. Add brackets.");
        if (!hasBars && (opensFactor() || continuesOperand()))
            fail("The next factor can be inside the function or outside it. Add brackets.");
    }

    bool opensFactor() const
    {
        return (peek() == '(' && lengthOfLabel() == 0)
               || isAmong(nextCommand(), "frac dfrac tfrac sqrt left");
    }

    bool continuesOperand() const
    {
        return (formula::isLetter(peek()) && !rest().starts_with("e^")) || peek() == '^'
               || isAmong(nextCommand(), latexLetters);
    }

    Work& m_work;
    std::vector<Token> m_tokens;
    int m_depth = 0; ///< of displays inside one another; 0 in prose
    int m_bars = 0;  ///< those of |x| that are open

    bool m_isInMatrix = false;
    bool m_hasRelation = false; ///< the equation has had its =
};

} // namespace

Scan scanLatex(std::string_view text, Work& work)
{
    return LatexScanner(text, work).scanAll();
}

} // namespace nms::foreign
