#include "gui/shell/preferences.h"

#include "translations/translations.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QSettings>
#include <QTreeWidget>

namespace zonda::gui {
namespace {

constexpr int mostRecent = 8;

QSettings settings() {
    return QSettings("zonda", "zonda");
}

void addButtons(QDialog& dialog, QDialogButtonBox::StandardButtons which) {
    auto* buttons = new QDialogButtonBox(which);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.layout()->addWidget(buttons);
}

} // namespace

Preferences Preferences::load() {
    Preferences preferences;
    preferences.dark = settings().value("theme").toString() == "dark";
    preferences.language = settings().value("language").toString();
    return preferences;
}

void Preferences::store() const {
    settings().setValue("theme", dark ? "dark" : "light");
    settings().setValue("language", language);
}

bool Preferences::ask(QWidget& parent) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(tr("Preferences"));
    dialog.setMinimumWidth(360);
    auto* themes = new QComboBox;
    themes->setObjectName("theme");
    themes->addItems({tr("Light"), tr("Dark")});
    themes->setCurrentIndex(dark ? 1 : 0);
    auto* languages = new QComboBox;
    languages->setObjectName("language");
    languages->addItem(tr("As the system"), QString());
    languages->addItem("English", "en");
    languages->addItem("Español", "es");
    languages->setCurrentIndex(std::max(0, languages->findData(language)));

    auto* form = new QFormLayout(&dialog);
    form->setContentsMargins(20, 16, 20, 12);
    form->setSpacing(10);
    form->addRow(tr("&Theme"), themes);
    form->addRow(tr("&Language"), languages);
    addButtons(dialog, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    dark = themes->currentIndex() == 1;
    language = languages->currentData().toString();
    return true;
}

void Preferences::applyLanguage() const {
    installTranslations(language.isEmpty() ? QLocale() : QLocale(language));
}

QStringList recentCases() {
    QStringList files = settings().value("recent").toStringList();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    return files;
}

void rememberCase(const QString& file) {
    QStringList files = settings().value("recent").toStringList();
    if (files.value(0) == file)
        return;
    files.removeAll(file);
    files.prepend(file);
    settings().setValue("recent", files.mid(0, mostRecent));
}

void showShortcuts(QWidget& window) {
    QDialog dialog(&window);
    dialog.setWindowTitle(Preferences::tr("Shortcuts"));
    auto* list = new QTreeWidget;
    list->setColumnCount(2);
    list->setRootIsDecorated(false);
    list->setAlternatingRowColors(true);
    list->setHeaderHidden(true);
    list->setStyleSheet("QTreeView::item { padding-right: 24px; }");
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    const auto add = [list](const QString& what, const QString& how) { new QTreeWidgetItem(list, {what, how}); };
    add(Preferences::tr("Turn the model"), Preferences::tr("Drag the mouse"));
    add(Preferences::tr("Move the model"), Preferences::tr("Shift+drag"));
    add(Preferences::tr("Select the faces in a box"), Preferences::tr("Ctrl+drag"));
    add(Preferences::tr("Select faces that join smoothly"), Preferences::tr("Double click"));
    for (const QAction* action : window.findChildren<QAction*>())
        if (!action->shortcut().isEmpty())
            add(action->text().remove('&').remove(QChar(0x2026)),
                action->shortcut().toString(QKeySequence::NativeText));
    (new QVBoxLayout(&dialog))->addWidget(list);
    addButtons(dialog, QDialogButtonBox::Close);
    dialog.resize(560, 620);
    dialog.exec();
}

} // namespace zonda::gui
