#pragma once

#include "gui/views/layer.h"

namespace zonda::gui {

/// Lines that follow the shear stress over the bodies, or else over all walls, as oil would.
class ShearLineLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(ShearLineLayer)

public:
    std::string id() const override { return "shear-lines"; }
    QString label() const override { return tr("Wall-shear lines"); }
    bool suits(int dimension) const override { return dimension == 3; }
    Drawing draw(const LayerInput& input) const override;
};

} // namespace zonda::gui
