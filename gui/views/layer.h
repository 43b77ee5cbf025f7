#pragma once

#include "gui/views/picture.h"

#include <map>
#include <span>

namespace zonda {
struct Snapshot;
}

namespace zonda::gui {

class MeshData;

/// What the user has chosen to see of the results.
struct DisplayOptions {
    std::string field = "pressure";     ///< a PlottedField's name
    std::map<std::string, bool> layers; ///< by Layer::id; an absent one is as Layer::shownAtFirst says
    int planeAxis = -1;                 ///< normal to the cutting plane; negative to choose it from the model's shape
    double planePosition = 0.5;         ///< across the model, from 0 to 1
    int streamlineCount = 30;
};

/// What the layers draw from. The grid's point scalars are the chosen field.
struct LayerInput {
    MeshData& data;
    const Snapshot& snapshot;
    const DisplayOptions& options;
    ColourScale scale; ///< of the chosen field
};

/// One kind of thing in the picture of the results. A new kind needs a class and an entry in `allLayers`.
class Layer {
public:
    virtual ~Layer() = default;

    virtual std::string id() const = 0;
    virtual QString label() const = 0;
    virtual bool suits(int /*dimension*/) const { return true; }
    virtual bool shownAtFirst() const { return true; }

    /// Runs in a worker thread. The drawing has no data if there is nothing to show.
    virtual Drawing draw(const LayerInput& input) const = 0;

    bool isOn(const DisplayOptions& options) const;
};

std::span<const Layer* const> allLayers();

/// The picture of a snapshot, without a caption. `data` must be that of the snapshot's mesh.
Picture drawSnapshot(MeshData& data, const Snapshot& snapshot, const DisplayOptions& options);

} // namespace zonda::gui
