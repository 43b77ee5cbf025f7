#pragma once

#include <QCoreApplication>
#include <QStringList>

class QWidget;

namespace zonda::gui {

/// What the user has chosen for every case, kept in zonda/zonda.conf in their configuration folder.
struct Preferences {
    Q_DECLARE_TR_FUNCTIONS(Preferences)

public:
    static Preferences load();
    void store() const;

    /// Shows the dialog. True if the user accepted it, and this then holds the choices.
    bool ask(QWidget& parent);

    /// Call while no other thread works. Widgets that exist already keep their texts.
    void applyLanguage() const;

    bool dark = false;
    QString language; ///< a code such as "es"; empty for the system's
};

/// Those that still exist, the latest first.
QStringList recentCases();
void rememberCase(const QString& file);

/// Lists the keys of all the window's commands, and what the mouse does in the view.
void showShortcuts(QWidget& window);

} // namespace zonda::gui
