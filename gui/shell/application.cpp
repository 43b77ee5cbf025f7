#include "gui/shell/application.h"

#include "gui/shell/theme.h"
#include "gui/views/vtk_widget.h"

#include <clocale>

namespace zonda::gui {
namespace {

/// The format has to be chosen before QApplication's constructor runs.
int& afterChoosingFormat(int& argc) {
    VtkWidget::chooseSurfaceFormat();
    return argc;
}

} // namespace

Application::Application(int& argc, char** argv) : QApplication(afterChoosingFormat(argc), argv) {
    std::setlocale(LC_NUMERIC, "C"); // Qt has just set the user's, in which the C library may read 1.5 as 1
    setApplicationName("zonda");
    setDesktopFileName("zonda");
    applyTheme();
}

} // namespace zonda::gui
