#include "gui/shell/desktop.h"

#include "gui/document/autosave.h"
#include "gui/document/strings.h"
#include "gui/shell/banner.h"
#include "gui/shell/main_window.h"
#include "gui/shell/preferences.h"
#include "gui/shell/start_commands.h"

#include <QMenu>

namespace zonda::gui {

Desktop::Desktop(const QString& file) {
    applyTheme(Preferences::load().dark);
    openWindow(file);
    if (!file.isEmpty() && _window->banner().text().isEmpty() && !Autosave::abandoned().isEmpty())
        _window->banner().tell(Tone::Warning,
                               tr("There are unsaved changes from a time when Zonda ended unexpectedly."),
                               tr("To recover them, choose Start Page in the File menu."));
}

Desktop::~Desktop() = default;

void Desktop::openWindow(const QString& file) {
    const QByteArray place = _window ? _window->saveGeometry() : QByteArray();
    _window.reset();
    Preferences::load().applyLanguage();
    _window = std::make_unique<MainWindow>();
    _window->restoreGeometry(place);

    Actions& actions = _window->commands();
    QAction* preferences =
        Actions::make(*_window, "preferences", tr("&Preferences…"), Qt::CTRL | Qt::Key_Comma, tr("Theme and language"));
    // Queued, since it may replace the window that the action belongs to.
    connect(preferences, &QAction::triggered, this, &Desktop::askPreferences, Qt::QueuedConnection);
    actions.editMenu->addSeparator();
    actions.editMenu->addAction(preferences);
    QAction* shortcuts = Actions::make(*_window, "shortcuts", tr("&Shortcuts"), Qt::Key_F1,
                                       tr("List the keys and the uses of the mouse"));
    connect(shortcuts, &QAction::triggered, this, [this] { showShortcuts(*_window); });
    actions.helpMenu->insertAction(actions.about, shortcuts);

    _window->start().keepRecords();
    _window->start().showStartPage(file.isEmpty());
    _window->show();
    if (!file.isEmpty())
        _window->openFile(file);
}

void Desktop::askPreferences() {
    const Preferences before = Preferences::load();
    Preferences chosen = before;
    if (!chosen.ask(*_window))
        return;
    chosen.store();
    if (chosen.dark != before.dark)
        applyTheme(chosen.dark);
    if (chosen.language == before.language)
        return;
    // Widgets get their texts as they are made, so another language takes another window.
    const Document& document = _window->workspace().document;
    if (_window->workspace().solving() || !_window->mayLeaveCase())
        return _window->banner().tell(Tone::Neutral, tr("The language will change the next time Zonda starts."));
    openWindow(qt(document.source().file()));
}

} // namespace zonda::gui
