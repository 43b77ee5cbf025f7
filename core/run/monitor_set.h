#pragma once

#include "core/run/monitor.h"

namespace zonda {

/// The fields of the modules, each in the numbering of its own part of the mesh.
struct PartFields {
    FieldSet fluid, solids;
};

/// The monitors of a case, each in the part of the mesh that it measures. In the fluid they stay where they are in
/// space as the mesh moves, and in a solid they go with the material.
class MonitorSet {
public:
    /// The arguments must outlive this. A monitor that cannot be placed throws an Error of kind BadInput.
    MonitorSet(const Setup& setup, const Mesh& mesh, const std::vector<std::unique_ptr<Physics>>& modules,
               const PartFields& fields);

    bool empty() const { return _entries.empty(); }
    Detail needs() const;
    std::vector<ValueLabel> labels() const;
    std::vector<double> measure(const PartFields& fields, double time);

    /// The name and the CSV text of each line, as last measured.
    std::vector<std::pair<std::string, std::string>> profiles(const PartFields& fields) const;

private:
    enum class Part { Fluid, Solids, Both };
    static FieldSet fieldsOf(Part part, const PartFields& fields);

    struct Entry {
        std::unique_ptr<Monitor> monitor;
        Part part = Part::Fluid;
        const MonitorSetup* follows = nullptr; ///< set if it must be placed anew as the mesh moves
    };

    bool liesInSolids(const MonitorSetup& monitor) const;
    void place(const MonitorSetup& monitor, bool measuredByModule, const PartFields& fields);

    const Setup& _setup;
    const Mesh& _mesh;
    Mesh _initial, _moved; ///< the fluid's part, unless it is the whole and at rest; and where it has moved
    Mesh _solids;
    std::vector<Entry> _entries;
};

} // namespace zonda
