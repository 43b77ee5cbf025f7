#pragma once

#include "gui/views/flow_facts.h"

#include <QCoreApplication>

#include <functional>
#include <string>
#include <vector>

namespace zonda::gui {

/// One number at each point, by which surfaces can be coloured: a scalar field, a vector's length or component, or
/// something derived from them.
struct PlottedField {
    Q_DECLARE_TR_FUNCTIONS(PlottedField)

public:
    std::string name; ///< of the field ("velocity"), the component ("ux"), or "cp", "vorticity", "q", "wall-shear"
    QString label;
    QString unit;
    std::function<std::vector<double>(const Snapshot&)> values;
    bool derived = false;
    bool onWalls = false;            ///< elsewhere it is not a number
    std::array<bool, 3> oddAcross{}; ///< whether its sign changes in a mirror at right angles to each axis

    /// All that a snapshot offers. Fields of any physics are found by themselves.
    static std::vector<PlottedField> allOf(const Snapshot& snapshot, const FlowFacts& flow = {});

    /// The one of that name, or else the first. There must be one.
    static const PlottedField& choose(const std::vector<PlottedField>& fields, const std::string& name);

    QString title() const;

    /// "Pressure = 3.2 Pa"
    QString equation(double value) const;
};

} // namespace zonda::gui
