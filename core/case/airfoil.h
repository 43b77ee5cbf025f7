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

/// Coordinates in any unit, in Selig layout (once round) or Lednicer layout (each side from the nose), as one run from
/// the trailing edge in the file's own numbers. Blocks after the surface are left out.
std::vector<Vec3> readAirfoilPoints(const std::filesystem::path& file, const Place& namedAt);

/// The greatest distance along y between the two sides of such a run, over its chord.
double relativeThickness(const std::vector<Vec3>& points);

/// Those points as an outline.
std::vector<Vec3> readAirfoilOutline(const std::filesystem::path& file, const Place& namedAt);

/// Thins the section toward its tail, until its two ends are one point.
void closeTrailingEdge(std::vector<Vec3>& outline);

} // namespace zonda
