#pragma once

#include "core/base/archive.h"
#include "core/case/setup.h"

namespace zonda {

/// Chooses the steps of a transient run.
class Clock {
public:
    struct Step {
        double size = 0;
        double arrival = 0;
        bool landing = false; ///< the end time shaped it: a longer run would not take this step
    };

    Clock(const TimeSetup& time, const OutputSetup& output);

    double time() const { return _time; }
    double end() const { return _end; }
    bool finished() const { return _time >= _end; }

    /// Whether fields are to be saved at the present time.
    bool outputDue() const;

    /// The next step, given the one that the Courant number allows. Throws NotSolved if that has collapsed.
    Step plan(double courantStep) const;
    void take(const Step& step);

    void save(Archive& archive) const;

    /// Throws an Error of kind BadInput if the saved time lies past the end.
    void restore(const Archive& archive);

private:
    Step planByCourant(double courantStep) const;
    double outputsUpTo(double time) const;

    Place _place;
    double _end;
    double _fixedStep; ///< 0 when the Courant number sets the step
    double _every;     ///< 0 when only the last state is saved
    double _time = 0;
    double _lastStep = 0;
    double _origin = 0; ///< since when the fixed step has held
    bool _landing = false;
    bool _outputDue = true;
};

} // namespace zonda
