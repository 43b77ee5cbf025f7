#include "gui/shell/actions.h"

#include "gui/shell/theme.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>
#include <QUndoStack>

namespace zonda::gui {

Actions::Actions(QMainWindow& window, QUndoStack& undoStack) {
    const auto make = [&](const char* name, const QString& text, const QKeySequence& keys, const QString& help) {
        return Actions::make(window, name, text, keys, help);
    };
    newCase = make("new", tr("&New"), QKeySequence::New, tr("Start an empty case"));
    open = make("open", tr("&Open…"), QKeySequence::Open, tr("Open a case file"));
    save = make("save", tr("&Save"), QKeySequence::Save, tr("Save the case"));
    saveAs = make("saveAs", tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, tr("Save the case under another name"));
    importGeometry =
        make("import", tr("&Import Geometry…"), Qt::CTRL | Qt::Key_I, tr("Use a CAD file as the geometry"));
    exportView = make("picture", tr("&Export View as PNG…"), Qt::CTRL | Qt::Key_E, tr("Save a picture of the view"));
    quit = make("quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, tr("Close Zonda"));
    mesh = make("mesh", tr("&Mesh"), Qt::Key_F4, tr("Make the mesh and show it"));
    run = make("run", tr("&Run"), Qt::Key_F5, tr("Solve the case from the start"));
    resume = make("resume", tr("Resume from &Checkpoint"), Qt::CTRL | Qt::Key_F5, tr("Go on from where a run stopped"));
    pause = make("pause", tr("&Pause"), Qt::Key_F6, tr("Pause the run, or let it continue"));
    stop = make("stop", tr("&Stop"), Qt::SHIFT | Qt::Key_F5, tr("Stop, and keep the last state"));
    about = make("about", tr("&About Zonda"), {}, tr("Version and licence"));
    importGeometry->setIconText(tr("Import"));
    exportView->setIconText(tr("Export View"));
    run->setIcon(icon("run", Qt::white));
    run->setIconVisibleInMenu(false);

    undo = undoStack.createUndoAction(&window);
    undo->setObjectName("undo");
    undo->setIcon(icon("undo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo = undoStack.createRedoAction(&window);
    redo->setObjectName("redo");
    redo->setIcon(icon("redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
}

QAction* Actions::make(QMainWindow& window, const char* name, const QString& text, const QKeySequence& keys,
                       const QString& help) {
    auto* action = new QAction(icon(name), text, &window);
    action->setObjectName(name);
    action->setShortcut(keys);
    action->setStatusTip(help);
    setUnavailable(*action, {});
    return action;
}

void Actions::addMenusAndToolBar(QMainWindow& window, const QList<QAction*>& viewActions) {
    // A null action stands for a separator.
    const auto fill = [](auto* holder, const QList<QAction*>& actions) {
        for (QAction* action : actions) {
            if (action)
                holder->addAction(action);
            else
                holder->addSeparator();
        }
    };
    QMenuBar* menus = window.menuBar();
    fileMenu = menus->addMenu(tr("&File"));
    editMenu = menus->addMenu(tr("&Edit"));
    viewMenu = menus->addMenu(tr("&View"));
    solveMenu = menus->addMenu(tr("S&olve"));
    helpMenu = menus->addMenu(tr("&Help"));
    fill(fileMenu, {newCase, open, save, saveAs, nullptr, importGeometry, exportView, nullptr, quit});
    fill(editMenu, {undo, redo});
    fill(viewMenu, viewActions);
    fill(solveMenu, {mesh, nullptr, run, resume, pause, stop});
    fill(helpMenu, {about});

    toolBar = window.addToolBar(QString());
    toolBar->setMovable(false);
    toolBar->setContextMenuPolicy(Qt::PreventContextMenu);
    toolBar->setIconSize({20, 20});
    fill(toolBar, {newCase, open, save, nullptr, undo, redo, nullptr, importGeometry, mesh, nullptr, run, pause, stop,
                   nullptr, exportView});
    for (QAction* action : {importGeometry, mesh, run, pause, stop, exportView})
        static_cast<QToolButton*>(toolBar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar->widgetForAction(run)->setObjectName("primary");
    window.setContextMenuPolicy(Qt::NoContextMenu);
}

void Actions::setUnavailable(QAction& action, const QString& reason) {
    const QString keys = action.shortcut().toString(QKeySequence::NativeText);
    action.setEnabled(reason.isEmpty());
    const QString help = keys.isEmpty() ? action.statusTip() : QStringLiteral("%1 (%2)").arg(action.statusTip(), keys);
    action.setToolTip(reason.isEmpty() ? help : reason);
}

} // namespace zonda::gui
