#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace zonda {

using Parameters = std::map<std::string, double>;

/// A formula in named variables and parameters. Evaluation is not re-entrant, but copies are independent, so give
/// each thread its own. It never throws: the caller checks that the results are finite.
class Expression {
public:
    /// Throws an Error of kind BadInput at `place` if the text is no formula in these names.
    Expression(std::string text, std::vector<std::string> variables, Parameters parameters = {},
               const Place& place = {});

    /// A formula with an optional unit at its end, such as "2*R mm". Its results are in SI (angles in radians).
    static Expression withUnit(const std::string& text, Quantity quantity, const std::vector<std::string>& variables,
                               const Parameters& parameters = {}, const Place& place = {});

    Expression(const Expression& other);
    Expression(Expression&& other) noexcept;
    Expression& operator=(Expression other) noexcept;
    ~Expression();

    /// `values` has an entry for each variable, in the order given.
    double operator()(std::span<const double> values = {}) const;

    /// results[i] from columns[v][i], with a column for each variable. That of an unused variable may be null.
    void evaluate(std::span<const double* const> columns, std::span<double> results) const;

    bool uses(const std::string& variable) const;

    /// Whether the name is taken by a function or by pi.
    static bool isBuiltIn(const std::string& name);

private:
    struct Compiled;
    std::unique_ptr<Compiled> _compiled;
};

/// The names that a formula uses, without those in a unit at its end.
std::vector<std::string> namesInFormula(const std::string& text);

} // namespace zonda
