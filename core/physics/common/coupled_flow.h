#pragma once

#include "core/physics/physics.h"

namespace zonda {

/// A flow that can take a step again, under walls that have moved otherwise.
class CoupledFlow : public Physics {
public:
    /// Marks the state that `rewind` goes back to.
    virtual void remember() = 0;
    virtual void rewind() = 0;

    /// The values of the field "force", which cost less alone than with the other fields.
    virtual const std::vector<double>& wallForces() = 0;
};

} // namespace zonda
