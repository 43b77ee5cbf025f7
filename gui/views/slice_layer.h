#pragma once

#include "gui/views/layer.h"

#include <QCoreApplication>

namespace zonda::gui {

/// The field on a plane through a 3D domain.
class SliceLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(SliceLayer)

public:
    std::string id() const override { return "slice"; }
    QString label() const override { return tr("Cutting plane"); }
    bool suits(int dimension) const override { return dimension == 3; }
    Drawing draw(const LayerInput& input) const override;
};

} // namespace zonda::gui
