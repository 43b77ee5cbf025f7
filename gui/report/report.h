#pragma once

#include <filesystem>

namespace zonda {
struct SavedRun;
}

namespace zonda::gui {

/// Writes the report of a run, as PDF or HTML by the file's extension, in the present language. It needs a
/// QApplication with no OpenGL context and no display, whose palette it sets; so the window has `zonda --report` do it.
/// `untitled` heads the report of a case without a title.
/// Throws an Error of kind BadInput for another extension, and of kind Writing if the file cannot be made.
void writeReport(const SavedRun& run, const std::filesystem::path& file, const std::string& untitled);

} // namespace zonda::gui
