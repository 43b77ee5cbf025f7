#pragma once

#include "core/base/error.h"
#include "core/base/vec3.h"

#include <filesystem>
#include <vector>

// An outline runs from the trailing edge over the upper side to the nose, and back below. Its nose is at the origin
// and its chord is 1. Faulty input throws an Error of kind BadInput.

namespace zonda {

/// A section of the NACA four-digit or five-digit series, with the blunt trailing edge of its definition.
std::vector<Vec3> nacaOutline(const std::string& digits, const Place& place);

/// From coordinates in any unit, in Selig layout (once round) or Lednicer layout (each side from the nose).
std::vector<Vec3> readAirfoilOutline(const std::filesystem::path& file, const Place& namedAt);

/// Thins the section toward its tail, until its two ends are one point.
void closeTrailingEdge(std::vector<Vec3>& outline);

} // namespace zonda
