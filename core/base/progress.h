#pragma once

#include "core/base/error.h"

#include <atomic>
#include <string>

namespace zonda {

/// The one way in which long work reports and is cancelled. This base class listens to nothing.
class Progress {
public:
    virtual ~Progress() = default;

    /// `fraction` runs from 0 to 1 within a stage, and is negative when unknown.
    virtual void report(const std::string& /*stage*/, double /*fraction*/) {}
    virtual void log(const std::string& /*line*/) {}
    virtual void warn(const Problem& problem) { log(problem.describe()); }

    /// Safe from any thread and from a signal handler.
    void cancel() { _cancelled = true; }
    virtual bool cancelled() const { return _cancelled; }

    /// Throws an Error of kind Stopped once the work has been cancelled.
    void throwIfCancelled() const;

private:
    std::atomic<bool> _cancelled = false;
};

} // namespace zonda
