#pragma once

#include "core/base/expression.h"
#include "core/case/case.h"

namespace zonda {

/// Whether a formula could use it as a name of its own.
bool isParameterName(const std::string& name);

/// One pass over a case: what its values are read against, and the problems found so far.
class Reading {
public:
    /// Evaluates the parameters.
    explicit Reading(const Case& read);

    void fail(std::string_view key, std::string cause, std::string remedy);
    void warn(std::string_view key, std::string cause, std::string remedy);

    /// Runs a step, and keeps the problems of an Error that it throws.
    template <class Step>
    void attempt(const Step& step) {
        try {
            step();
        } catch (const Error& error) {
            _problems.insert(_problems.end(), error.problems().begin(), error.problems().end());
        }
    }

    /// Each once, in the order of the file.
    std::vector<Problem> problems() const;

    /// Throws them if any is an error, and otherwise adds them to `warnings`.
    void finish(std::vector<Problem>* warnings) const;

    const Case& source;
    int dimension;
    bool plane; ///< 2D and not axisymmetric
    Parameters parameters;
    std::vector<std::string> faultyParameters; ///< already reported, so that formulas that use them are passed over
    std::vector<std::string> misspelt; ///< keys that faulty ones were taken for, so that they are not missed too

private:
    void readParameters();
    void readParameter(const std::string& name, std::vector<std::string>& waiting);

    std::vector<Problem> _problems;
};

} // namespace zonda
