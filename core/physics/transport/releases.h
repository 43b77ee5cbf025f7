#pragma once

#include "core/case/heat_setup.h"
#include "core/fem/space.h"

namespace zonda {

/// A source of one scalar, shared out among the nodes that it reaches.
struct Release {
    const Varying* rate = nullptr;
    std::vector<std::pair<Index, double>> shares;
};

/// Where a source lies in a space, as nodes with their weights or volumes. Nothing if it lies outside.
std::vector<std::pair<Index, double>> reachOf(const SourceSetup& source, const Space& space);

/// Makes the shares sum to 1. Throws an Error of kind BadInput if there are none.
Release releaseOf(const SourceSetup& source, const Varying& rate, std::vector<std::pair<Index, double>> reach,
                  int dimension);

} // namespace zonda
