#include "gui/views/result_commands.h"

namespace zonda::gui {

void installResultCommands(const WindowParts&) {}

} // namespace zonda::gui
