#pragma once

#include "gui/views/layer.h"

#include <QCoreApplication>

namespace zonda::gui {

/// Streamlines from automatic seeds: white over the contours in 2D, coloured by speed in 3D.
class StreamlineLayer : public Layer {
    Q_DECLARE_TR_FUNCTIONS(StreamlineLayer)

public:
    std::string id() const override { return "streamlines"; }
    QString label() const override { return tr("Streamlines"); }
    Drawing draw(const LayerInput& input) const override;
};

} // namespace zonda::gui
