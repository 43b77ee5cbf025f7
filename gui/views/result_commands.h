#pragma once

namespace zonda::gui {

struct WindowParts;

void installResultCommands(const WindowParts& parts);

} // namespace zonda::gui
