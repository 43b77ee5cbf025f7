#include "gui/report/report_commands.h"

namespace zonda::gui {

void installReportCommands(const WindowParts&) {}

} // namespace zonda::gui
