#pragma once

#include <functional>
#include <string>

class QMainWindow;
class QObject;

namespace zonda::gui {

struct Actions;
class Banner;
class FileCommands;
class HistoryPanel;
class Inspector;
class MessageTabs;
class RunCommands;
class Viewport;
struct Workspace;

/// What a feature needs to add its commands and panels to the window. Objects that refer to these parts become
/// children of `owner`, which goes before any of them.
struct WindowParts {
    QMainWindow& window;
    QObject& owner;
    Workspace& workspace;
    Actions& actions;
    Banner& banner;
    Viewport& viewport;
    MessageTabs& messages;
    HistoryPanel& history;
    Inspector& inspector;
    FileCommands& files;
    RunCommands& runs;
    std::function<void(const std::string& key)> goTo; ///< Shows a step of the tree, or a setting.
};

} // namespace zonda::gui
