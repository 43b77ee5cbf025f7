#pragma once

#include <QCoreApplication>

class QAction;
class QKeySequence;
class QMainWindow;
class QMenu;
class QToolBar;
class QUndoStack;

namespace zonda::gui {

/// The commands that menus and the tool bar offer: their names, icons, keys and places. What they do is elsewhere.
struct Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    Actions(QMainWindow& window, QUndoStack& undoStack);

    void addMenusAndToolBar(QMainWindow& window, const QList<QAction*>& viewActions);

    /// A command of the window, in no menu yet. `name` is that of the object and of its icon.
    static QAction* make(QMainWindow& window, const char* name, const QString& text, const QKeySequence& keys,
                         const QString& help);

    /// Disables the action if there is a reason, which its tooltip then gives.
    static void setUnavailable(QAction& action, const QString& reason);

    QAction *newCase, *open, *save, *saveAs, *importGeometry, *exportView, *quit;
    QAction *undo, *redo;
    QAction *mesh, *run, *resume, *pause, *stop;
    QAction* about;

    QMenu *fileMenu = nullptr, *editMenu = nullptr, *viewMenu = nullptr, *solveMenu = nullptr, *helpMenu = nullptr;
    QToolBar* toolBar = nullptr;
};

} // namespace zonda::gui
