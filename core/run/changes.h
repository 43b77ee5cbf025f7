#pragma once

#include "core/run/summary.h"

namespace zonda {

class Case;
class Simulation;
struct Setup;

/// The settings in which two cases differ, as changes made at the simulation's present step.
std::vector<SettingChange> changesBetween(const Case& before, const Case& after, const Simulation& simulation);

/// Throws an Error of kind BadInput if a run in progress cannot go on with the changed case. `meshKept` says whether
/// that asks for the mesh in use.
void requireChangeable(const std::vector<SettingChange>& changes, const Setup& changed, bool meshKept,
                       const Simulation& simulation);

} // namespace zonda
