#pragma once

#include <QCoreApplication>

class QAction;
class QMainWindow;
class QUndoStack;

namespace zonda::gui {

/// The commands that menus and the tool bar offer: their names, icons, keys and places. What they do is elsewhere.
struct Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    Actions(QMainWindow& window, QUndoStack& undoStack);

    void addMenusAndToolBar(QMainWindow& window, const QList<QAction*>& viewActions) const;

    /// Disables the action if there is a reason, which its tooltip then gives.
    static void setUnavailable(QAction& action, const QString& reason);

    QAction *newCase, *open, *save, *saveAs, *importGeometry, *exportView, *quit;
    QAction *undo, *redo;
    QAction *mesh, *run, *resume, *pause, *stop;
    QAction* about;
};

} // namespace zonda::gui
