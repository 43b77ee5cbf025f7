#pragma once

#include "gui/views/layer.h"

#include <QCoreApplication>

namespace zonda::gui {

/// The field over the whole of a 2D domain.
class SheetLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(SheetLayer)

public:
    std::string id() const override { return "sheet"; }
    QString label() const override { return tr("Contours"); }
    bool suits(int dimension) const override { return dimension == 2; }
    Drawing draw(const LayerInput& input) const override;
};

/// The field on the faces that lie inside the fluid.
class BodyLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(BodyLayer)

public:
    std::string id() const override { return "bodies"; }
    QString label() const override { return tr("Inner surfaces"); }
    bool suits(int dimension) const override { return dimension == 3; }
    Drawing draw(const LayerInput& input) const override;
};

/// The field on the faces round the fluid, but for those that would hide it.
class WallLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(WallLayer)

public:
    std::string id() const override { return "walls"; }
    QString label() const override { return tr("Outer surfaces, far side"); }
    bool suits(int dimension) const override { return dimension == 3; }
    bool shownAtFirst() const override { return false; }
    Drawing draw(const LayerInput& input) const override;
};

} // namespace zonda::gui
