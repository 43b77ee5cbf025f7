#pragma once

#include "core/base/progress.h"
#include "core/physics/physics.h"

#include <memory>
#include <string>
#include <vector>

namespace zonda {

class Case;

/// One value of a monitor.
struct ValueLabel {
    std::string name; ///< "drag.cx"
    std::string unit; ///< empty for a pure number, and where it is not known
};

/// Whether a value is the slope of a body's force against one of its angles, as fitted up to then.
inline bool isSlope(const std::string& name) {
    return name.find(".slope.") != std::string::npos;
}

/// Whether a value tells how the run goes, and not what it finds.
inline bool isBookkeeping(const std::string& name) {
    return name.starts_with("coupling.") || name.starts_with("motion.") || name.starts_with("balance.") ||
           name == "structure.load" || name == "free_surface.thickness" || name == "bubbles.greatest_fraction";
}

/// What the numbers of each Row are. It does not change during a run.
struct Columns {
    bool steady = true;
    std::vector<std::string> residuals;
    std::vector<ValueLabel> values;
};

/// The numbers of one step or iteration: a row of monitors.csv.
struct Row {
    int step = 0;
    double time = 0; ///< 0 throughout a steady run
    std::vector<double> residuals;
    std::vector<double> values;
    double fraction = 0; ///< of the run that is done, 0 to 1; in a steady run, an estimate from the residuals

    /// Infinite if any is not a number.
    double largestResidual() const {
        double largest = 0;
        for (const double residual : residuals)
            largest = std::isnan(residual) ? HUGE_VAL : std::max(largest, residual);
        return largest;
    }
};

/// The solution at one moment. It never changes, so any thread may keep and read it.
struct Snapshot {
    std::shared_ptr<const Mesh> mesh;
    std::vector<Field> fields;
    int step = 0;
    double time = 0;
};

/// Follows a run, and stops it through Progress::cancel. Every call comes from the thread that runs it.
class RunObserver : public Progress {
public:
    /// The mesh that the case gives, whether it was made, given or taken from a checkpoint.
    virtual void meshed(const std::shared_ptr<const Mesh>& /*mesh*/) {}

    /// Solving begins. `earlier` holds the rows that a resumed run had already.
    virtual void started(const Columns& /*columns*/, const std::vector<Row>& /*earlier*/) {}

    virtual void stepped(const Row& /*row*/) {}

    /// Asked at the start, after each step, and once more with `last` set however the run ends.
    /// The fields are copied only if the answer is yes.
    virtual bool wantsSnapshot(bool /*last*/) { return false; }
    virtual void publish(const std::shared_ptr<const Snapshot>& /*snapshot*/) {}

    /// Called before each step. To pause the run, block here until it may go on or is cancelled.
    /// The wait is not counted as solving time.
    virtual void waitWhilePaused() {}

    /// Asked after each wait. The run goes on from its present field with the case that this gives, if any.
    virtual std::shared_ptr<const Case> takeChangedCase() { return nullptr; }

    /// `refusal` is empty if the change was made. Otherwise nothing has changed, and another wait follows.
    virtual void changeAnswered(const std::vector<Problem>& /*refusal*/) {}
};

} // namespace zonda
