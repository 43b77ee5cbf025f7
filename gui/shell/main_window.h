#pragma once

#include "gui/jobs/workspace.h"
#include "gui/shell/actions.h"
#include "gui/shell/file_commands.h"
#include "gui/shell/run_commands.h"

#include <QMainWindow>

class QStackedWidget;

namespace zonda::gui {

class HistoryPanel;
class Inspector;
class MessageTabs;
class SelectionBar;
class SetupTree;
class StartCommands;
class Viewport;

/// Lays out the panels, and leads from one to another.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return _workspace; }
    Actions& commands() { return _actions; }
    Banner& banner() const { return *_banner; }
    StartCommands& start() const { return *_start; }
    bool mayLeaveCase() { return _fileCommands.mayLeaveCase(); }

    /// A case, or a geometry file.
    void openFile(const QString& file) { _fileCommands.openFile(file); }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void layOut();
    void connectSetup();
    void connectJobs();
    void installFeatures();
    void showCurrentStep();
    void goTo(const std::string& key);
    void showTitle();
    void showAbout();

    Workspace _workspace;
    Actions _actions;
    SetupTree* _tree;
    Banner* _banner;
    Viewport* _viewport;
    SelectionBar* _selectionBar;
    HistoryPanel* _history;
    MessageTabs* _messages;
    Inspector* _inspector;
    FileCommands _fileCommands;
    RunCommands _runCommands;
    QStackedWidget* _pages = nullptr;
    StartCommands* _start = nullptr;
    std::unique_ptr<QObject> _features = std::make_unique<QObject>();
};

} // namespace zonda::gui
