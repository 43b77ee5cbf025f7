#include "core/base/expression.h"

#include "core/base/column_program.h"
#include "core/base/names.h"
#include "core/base/text.h"

#include <muParser.h>

#include <cmath>
#include <numbers>

namespace zonda {
namespace {

// Just under muparser's own limit, which it reports as a fault of syntax.
constexpr std::size_t longestFormula = 19000;

void defineBuiltIns(mu::Parser& parser) {
    parser.ClearConst();
    parser.DefineConst("pi", std::numbers::pi);
    parser.DefineFun(
        "floor", +[](double x) { return std::floor(x); });
    parser.DefineFun(
        "ceil", +[](double x) { return std::ceil(x); });
    parser.DefineFun(
        "erf", +[](double x) { return std::erf(x); });
    parser.DefineFun(
        "erfc", +[](double x) { return std::erfc(x); });
    parser.DefineFun(
        "cbrt", +[](double x) { return std::cbrt(x); });
    parser.DefineFun(
        "hypot", +[](double x, double y) { return std::hypot(x, y); });
    parser.DefineFun(
        "pow", +[](double x, double y) { return std::pow(x, y); });
    parser.DefineFun(
        "mod", +[](double x, double y) { return x - y * std::floor(x / y); });
}

const std::vector<std::string>& builtInNames() {
    static const auto names = [] {
        mu::Parser parser;
        defineBuiltIns(parser);
        std::vector<std::string> all{"pi"};
        for (const auto& function : parser.GetFunDef())
            all.push_back(function.first);
        return all;
    }();
    return names;
}

/// muparser would take "x = 3" as an assignment.
bool hasLoneEquals(const std::string& text) {
    std::string rest = text;
    for (const char* comparison : {"==", "<=", ">=", "!="})
        rest = replaced(std::move(rest), comparison, " ");
    return rest.find('=') != std::string::npos;
}

/// Whether a unit could begin at `at`: a word that follows a complete operand, as in "20mm" or "2*R mm".
bool followsOperand(const std::string& text, std::size_t at) {
    const std::string_view head = trimmed(std::string_view(text).substr(0, at));
    if (text[at] == '%')
        return !head.empty();
    if (head.empty() || !isWordCharacter(text[at]) || isDigit(text[at]))
        return false;
    if (head.back() == ')' || head.back() == '.' || text[at - 1] == ' ')
        return head.back() == ')' || head.back() == '.' || isWordCharacter(head.back());
    std::size_t word = at;
    while (word > 0 && isWordCharacter(text[word - 1]))
        --word;
    return isDigit(text[at - 1]) && isDigit(text[word]);
}

/// Where the unit begins, or the text's length if it has none.
std::size_t unitStart(const std::string& text) {
    for (std::size_t at = 1; at < text.size(); ++at) {
        const std::size_t digit = at + (text[at + 1] == '-' || text[at + 1] == '+' ? 2 : 1);
        const bool exponent = (text[at] == 'e' || text[at] == 'E') && text[at - 1] != ' ' && isDigit(text[digit]);
        if (!exponent && followsOperand(text, at))
            return at;
    }
    return text.size();
}

/// The words that are not numbers.
std::vector<std::string> namesIn(std::string_view formula) {
    std::vector<std::string> names;
    for (std::size_t begin = 0; begin < formula.size(); ++begin) {
        std::size_t end = begin;
        const bool number = isDigit(formula[begin]);
        while (end < formula.size() && (isWordCharacter(formula[end]) || (number && formula[end] == '.')))
            ++end;
        if (end > begin && !number)
            names.emplace_back(formula.substr(begin, end - begin));
        begin = end;
    }
    return names;
}

} // namespace

std::vector<std::string> namesInFormula(const std::string& text) {
    const std::string plain = plainSigns(text);
    return namesIn(plain.substr(0, unitStart(plain)));
}

struct Expression::Compiled {
    Compiled(std::string formula, std::vector<std::string> variableNames, Parameters constants, const Place& place)
        : text(std::move(formula)), variables(std::move(variableNames)), parameters(std::move(constants)),
          slots(variables.size()) {
        if (trimmed(text).empty())
            throw Error(Failure::BadInput, place, Text::tr("The value is empty."),
                        Text::tr("Give a number or a formula."));
        if (text.size() > longestFormula)
            throw Error(Failure::BadInput, place,
                        Text::tr("The formula is longer than {0} characters.").with(longestFormula),
                        Text::tr("Move parts of it to [parameters], or give the values as a table."));
        if (hasLoneEquals(text))
            throw Error(Failure::BadInput, place, Text::tr("The formula \"{0}\" has a lone \"=\".").with(text),
                        Text::tr("Compare with ==, <= or >=."));
        try {
            defineBuiltIns(parser);
            for (const std::string& name : namesIn(text))
                define(name, place);
            parser.SetExpr(text);
            parser.Eval();
        } catch (const mu::ParserError& error) {
            throw syntaxError(error, place);
        }
        if (parser.GetNumResults() != 1)
            throw Error(Failure::BadInput, place, Text::tr("\"{0}\" holds a comma outside a function.").with(text),
                        Text::tr("Write decimals with a point, as in 1.5, and no separator of thousands."));
    }

    void define(const std::string& name, const Place& place) {
        const auto variable = static_cast<std::size_t>(std::ranges::find(variables, name) - variables.begin());
        const auto parameter = parameters.find(name);
        if (variable < variables.size() && parameter != parameters.end())
            throw Error(Failure::BadInput, place,
                        Text::tr("\"{0}\" is both a parameter and a variable of this formula.").with(name),
                        Text::tr("Give the parameter another name."));
        if (parameter != parameters.end()) {
            parser.DefineConst(name, parameter->second);
        } else if (variable < variables.size()) {
            parser.DefineVar(name, &slots[variable]);
            if (std::ranges::find(used, variable) == used.end())
                used.push_back(variable);
        } else if (!isBuiltIn(name)) {
            throw Error(Failure::BadInput, place,
                        Text::tr("The formula \"{0}\" uses \"{1}\", which is not known here.").with(text, name),
                        remedyForUnknown(name));
        }
    }

    std::string remedyForUnknown(const std::string& name) const {
        std::vector<std::string> known = variables;
        for (const auto& parameter : parameters)
            known.push_back(parameter.first);
        known.insert(known.end(), builtInNames().begin(), builtInNames().end());
        if (nearestName(name, known))
            return suggestName(name, known);
        if (isUnit(name))
            return Text::tr("Define it in [parameters]. If it is a unit: a value takes only one, at its end.");
        if (variables.empty())
            return Text::tr("Define it in [parameters]. This value cannot vary in space or time.");
        return Text::tr("Define it in [parameters], or use the variables {0}.").with(joined(variables));
    }

    Error syntaxError(const mu::ParserError& error, const Place& place) const {
        const std::string token(trimmed(error.GetToken()));
        const bool cutShort = error.GetCode() == mu::ecUNEXPECTED_EOF || error.GetCode() == mu::ecMISSING_PARENS;
        return {Failure::BadInput, place,
                cutShort || token.empty()
                    ? Text::tr("The formula \"{0}\" is incomplete or malformed.").with(text)
                    : Text::tr("The formula \"{0}\" cannot be read at \"{1}\".").with(text, token),
                Text::tr("Check its brackets and operators: products need *, powers ^, and conditions && or ||.")};
    }

    std::string text;
    std::vector<std::string> variables;
    Parameters parameters;
    std::vector<double> slots; ///< where the parser reads the variables
    std::vector<std::size_t> used;
    Unit unit;
    mu::Parser parser;
    ColumnProgram onColumns;
};

Expression::Expression(std::string text, std::vector<std::string> variables, Parameters parameters, const Place& place)
    : _compiled(std::make_unique<Compiled>(plainSigns(std::move(text)), std::move(variables), std::move(parameters),
                                           place)) {}

Expression Expression::withUnit(const std::string& text, Quantity quantity, const std::vector<std::string>& variables,
                                const Parameters& parameters, const Place& place) {
    const std::string plain(trimmed(plainSigns(text)));
    const std::size_t start = unitStart(plain);
    const std::string unit = plain.substr(start);
    if (parameters.contains(unit) || contains(variables, unit))
        throw Error(Failure::BadInput, place,
                    Text::tr("In \"{0}\", \"{1}\" is a parameter or a variable, not a unit.").with(plain, unit),
                    Text::tr("Write * to multiply by it, or give the parameter another name."));
    // Something like "2 x + 1" is a faulty formula, not a faulty unit.
    const bool hasUnit = isUnit(unit) || (!unit.empty() && unit.find_first_of("+-*(<>?") == std::string::npos);
    Expression expression(hasUnit ? std::string(trimmed(plain.substr(0, start))) : plain, variables, parameters, place);
    expression._compiled->unit = hasUnit ? requireUnit(unit, quantity, place) : unitOfBareNumbers(quantity);
    return expression;
}

Expression::Expression(const Expression& other)
    : Expression(other._compiled->text, other._compiled->variables, other._compiled->parameters) {
    _compiled->unit = other._compiled->unit;
}

Expression::Expression(Expression&& other) noexcept = default;
Expression::~Expression() = default;

Expression& Expression::operator=(Expression other) noexcept {
    _compiled.swap(other._compiled);
    return *this;
}

double Expression::operator()(std::span<const double> values) const {
    for (const std::size_t variable : _compiled->used)
        _compiled->slots[variable] = values[variable];
    return _compiled->unit.toSi(_compiled->parser.Eval());
}

void Expression::evaluate(std::span<const double* const> columns, std::span<double> results) const {
    Compiled& compiled = *_compiled;
    compiled.onColumns.run(compiled.parser, compiled.slots.data(), columns, results);
    if (compiled.unit.factor != 1 || compiled.unit.offset != 0)
        for (double& result : results)
            result = compiled.unit.toSi(result);
}

bool Expression::uses(const std::string& variable) const {
    return std::ranges::any_of(_compiled->used, [&](std::size_t v) { return _compiled->variables[v] == variable; });
}

bool Expression::isBuiltIn(const std::string& name) {
    return contains(builtInNames(), name);
}

} // namespace zonda
