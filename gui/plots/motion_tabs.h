#pragma once

#include "gui/shell/window_parts.h"

namespace zonda::gui {

/// Adds the tabs with the spectrum of a monitor and with a body's forces against its angles, for the runs that have
/// them.
void installMotionTabs(const WindowParts& parts);

} // namespace zonda::gui
