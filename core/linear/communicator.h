#pragma once

#include <span>

namespace zonda {

/// Every global sum or extreme, and every update of shared nodes, goes through here, so that a mesh may be one part
/// of a larger one. On one machine the part is the whole and nothing needs doing.
class Communicator {
public:
    static double sum(double local) { return local; }
    static double max(double local) { return local; }
    static double min(double local) { return local; }
    static void sum(std::span<double> /*locals*/) {}

    /// Overwrites the values of nodes that another part owns, `width` numbers for each node.
    template <class Scalar>
    static void updateShared(std::span<Scalar> /*values*/, int /*width*/) {}
};

} // namespace zonda
