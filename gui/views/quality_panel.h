#pragma once

namespace zonda::gui {

struct WindowParts;

/// Adds the tab with the histograms of the mesh and the coverage of its walls by layers.
void installQualityPanel(const WindowParts& parts);

} // namespace zonda::gui
