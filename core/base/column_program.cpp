#include "core/base/column_program.h"

#include <muParserBase.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace zonda {
namespace {

constexpr std::size_t rows = 128;

/// The stack of a formula's values, for one block of rows.
class Machine {
public:
    Machine(double* stack, std::size_t count) : _next(stack), _count(count) {}

    /// Pushes what `of` makes of a variable.
    template <class Of>
    void push(const double* variable, const Of& of) {
        double* target = std::exchange(_next, _next + rows);
#pragma omp simd
        for (std::size_t i = 0; i < _count; ++i)
            target[i] = of(variable[i]);
    }

    /// Replaces the top `arguments` columns by `of(first)`, where the arguments lie `rows` apart from `first` on.
    template <class Of>
    void apply(int arguments, const Of& of) {
        double* target = _next - arguments * rows;
#pragma omp simd
        for (std::size_t i = 0; i < _count; ++i)
            target[i] = of(target + i);
        _next = target + rows;
    }

    template <class Operator>
    void binary(const Operator& of) {
        apply(2, [&](const double* x) { return of(x[0], x[rows]); });
    }

    void call(const mu::SToken& token) {
        const mu::generic_callable_type function = token.Fun.cb;
        const int count = token.Fun.argc;
        if (count == 0)
            return apply(0, [&](const double*) { return function.call_fun<0>(); });
        if (count == 1)
            return apply(1, [&](const double* x) { return function.call_fun<1>(x[0]); });
        if (count == 2)
            return binary([&](double x, double y) { return function.call_fun<2>(x, y); });
        // The rest, such as min, take any number of arguments, which is given as negative.
        std::vector<double> arguments(-count);
        double* target = _next + count * std::ptrdiff_t{rows};
        for (std::size_t i = 0; i < _count; ++i) {
            for (std::size_t k = 0; k < arguments.size(); ++k)
                arguments[k] = target[k * rows + i];
            target[i] = function.call_multfun(arguments.data(), -count);
        }
        _next = target + rows;
    }

    void execute(const mu::SToken& token, const double* variable) {
        switch (token.Cmd) {
        case mu::cmVAL:
            return apply(0, [value = token.Val.data2](const double*) { return value; });
        case mu::cmVAR:
            return push(variable, [](double x) { return x; });
        case mu::cmVARPOW2:
            return push(variable, [](double x) { return x * x; });
        case mu::cmVARPOW3:
            return push(variable, [](double x) { return x * x * x; });
        case mu::cmVARPOW4:
            return push(variable, [](double x) { return x * x * x * x; });
        case mu::cmVARMUL:
            return push(variable, [line = token.Val](double x) { return x * line.data + line.data2; });
        case mu::cmLE:
            return binary(std::less_equal());
        case mu::cmGE:
            return binary(std::greater_equal());
        case mu::cmNEQ:
            return binary(std::not_equal_to());
        case mu::cmEQ:
            return binary(std::equal_to());
        case mu::cmLT:
            return binary(std::less());
        case mu::cmGT:
            return binary(std::greater());
        case mu::cmADD:
            return binary(std::plus());
        case mu::cmSUB:
            return binary(std::minus());
        case mu::cmMUL:
            return binary(std::multiplies());
        case mu::cmDIV:
            return binary(std::divides());
        case mu::cmPOW:
            return binary([](double x, double y) { return y == 2 ? x * x : std::pow(x, y); });
        case mu::cmLAND:
            return binary(std::logical_and());
        case mu::cmLOR:
            return binary(std::logical_or());
        case mu::cmENDIF:
            return apply(3, [](const double* x) { return x[0] != 0 ? x[rows] : x[2 * rows]; });
        case mu::cmFUNC:
            return call(token);
        default: // the marks of a condition, whose three values meet at its end
            return;
        }
    }

private:
    double* _next;
    std::size_t _count;
};

} // namespace

void ColumnProgram::run(const mu::ParserBase& parser, const double* slots, std::span<const double* const> columns,
                        std::span<double> results) {
    const std::span<const mu::SToken> tokens(parser.GetByteCode().GetBase(), parser.GetByteCode().GetSize());
    _stack.resize(rows * tokens.size());
    for (std::size_t first = 0; first < results.size(); first += rows) {
        const std::size_t count = std::min(rows, results.size() - first);
        Machine machine(_stack.data(), count);
        for (const mu::SToken& token : tokens) {
            const bool reads = token.Cmd == mu::cmVAR || (token.Cmd >= mu::cmVARPOW2 && token.Cmd <= mu::cmVARMUL);
            machine.execute(token, reads ? columns[token.Val.ptr - slots] + first : nullptr);
        }
        std::copy_n(_stack.begin(), count, &results[first]);
    }
}

} // namespace zonda
