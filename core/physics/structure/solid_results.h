#pragma once

#include "core/case/setup.h"
#include "core/physics/structure/solid_solver.h"

namespace zonda {

/// What the solids report: their fields, their natural modes, their probes and the reactions of their supports.
class SolidResults {
public:
    /// Finds the modes. The arguments must outlive this.
    SolidResults(const Setup& setup, const QuadraticSpace& space, SolidSolver& solver, Progress& progress);

    bool measures(const MonitorSetup& monitor) const;
    void update(const SolidState& state);

    const std::vector<Field>& fields() const { return _fields; }
    const std::vector<OwnValue>& values() const { return _values; }

private:
    Vec3 vectorOf(const std::vector<double>& unknowns, Index node) const;
    std::vector<double> atPoints(const std::vector<double>& unknowns) const;
    void findModes(Progress& progress);
    void addVector(const std::string& prefix, const std::string& unit, const Vec3& vector, int count);
    void addProbes(const SolidState& state, const std::vector<SolidCells::Stress>& stresses);

    const Setup& _setup;
    const StructureSetup& _structure;
    const QuadraticSpace& _space;
    SolidSolver& _solver;
    int _dimension;
    std::vector<std::pair<std::string, Stencil>> _probes;
    std::vector<double> _frequencies;
    std::vector<Field> _fields;
    std::vector<OwnValue> _values;
};

} // namespace zonda
