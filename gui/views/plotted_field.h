#pragma once

#include <QCoreApplication>

#include <string>
#include <vector>

namespace zonda {
struct Snapshot;
}

namespace zonda::gui {

/// One number at each point, by which surfaces can be coloured: a scalar field, or a vector's length or component.
struct PlottedField {
    Q_DECLARE_TR_FUNCTIONS(PlottedField)

public:
    std::string name; ///< of the field ("velocity") or the component ("ux")
    QString label;
    QString unit;
    std::size_t field = 0; ///< index into Snapshot::fields
    int component = -1;    ///< negative for the length of a vector

    /// All that a snapshot offers. Fields of any physics are found by themselves.
    static std::vector<PlottedField> allOf(const Snapshot& snapshot);

    QString title() const;
    std::vector<float> values(const Snapshot& snapshot) const;
};

} // namespace zonda::gui
