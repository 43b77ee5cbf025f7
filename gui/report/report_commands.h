#pragma once

namespace zonda::gui {

struct WindowParts;

void installReportCommands(const WindowParts& parts);

} // namespace zonda::gui
