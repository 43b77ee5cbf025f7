#pragma once

#include <QApplication>

namespace zonda::gui {

/// A QApplication that is fit to show Zonda's window: OpenGL format, number format and theme.
class Application : public QApplication {
public:
    Application(int& argc, char** argv);
};

} // namespace zonda::gui
