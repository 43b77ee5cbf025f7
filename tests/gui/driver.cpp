#include "tests/gui/driver.h"

#include "gui/setup/line_field.h"
#include "gui/setup/setting_editor.h"
#include "gui/setup/setup_tree.h"
#include "gui/shell/banner.h"
#include "gui/views/canvas.h"
#include "gui/views/viewport.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

namespace zonda::gui {

Driver::Driver() : _folder(QDir::tempPath() + "/zonda prueba ñ XXXXXX") {
    _window.show();
    _window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&_window, patience));
}

Viewport& Driver::viewport() const {
    return *_window.findChild<Viewport*>();
}

Canvas& Driver::canvas() const {
    return viewport().canvas();
}

QString Driver::write(const QString& name, const QByteArray& content) const {
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write in the temporary folder");
    return path(name);
}

QString Driver::copyExample(const QString& name) const {
    if (!QFile::copy(ZONDA_SOURCE_DIR "/resources/examples/" + name, path(name)))
        qFatal("Cannot copy the example");
    return path(name);
}

QString Driver::valueOf(const char* key) {
    const Value* value = document().source().get(key);
    return value ? QString::fromStdString(value->toml()) : QString();
}

QString Driver::bannerText() const {
    return _window.banner().text();
}

QString Driver::problemAt(const QString& key) const {
    return editor(key) ? editor(key)->parentWidget()->findChild<QLabel*>("problems")->text() : "no such field";
}

void Driver::awaitGeometry() {
    EVENTUALLY(!_window.workspace().geometry.busy());
    QVERIFY2(document().geometryFreshness() == Freshness::Fresh, qPrintable(bannerText()));
    EVENTUALLY(viewport().geometryView().ready());
}

void Driver::awaitEndOfRun() {
    EVENTUALLY(solver().state() == SolverJob::State::Idle);
    QVERIFY2(document().results().summary(), qPrintable(bannerText()));
    EVENTUALLY(viewport().resultsView().parts().whole == document().results().snapshot());
}

void Driver::press(const QString& action) {
    auto* found = _window.findChild<QAction*>(action);
    QVERIFY2(found && found->isEnabled(), qPrintable(action));
    for (QObject* holder : found->associatedObjects())
        if (auto* button = qobject_cast<QToolButton*>(holder); button && button->isVisible())
            return QTest::mouseClick(button, Qt::LeftButton);
    found->trigger();
}

void Driver::pressAndChoose(const QString& action, const QString& item) {
    bool chosen = false;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            poll.stop();
            if (auto* found = menu->findChild<QAction*>(item)) {
                menu->setActiveAction(found);
                QTest::keyClick(menu, Qt::Key_Return);
                chosen = true;
            }
            menu->close();
        }
    });
    poll.start(5);
    press(action);
    EVENTUALLY(!poll.isActive());
    QVERIFY2(chosen, qPrintable(item));
}

void Driver::clickAt(const Vec3& point, Qt::KeyboardModifiers modifiers) {
    QCoreApplication::processEvents(); // a message that came or went changes the canvas's size
    const QPoint place = canvas().scene().project(point).toPoint();
    QVERIFY(canvas().rect().contains(place));
    // Through the window, so that the click has to find the canvas as a real one does.
    QTest::mouseClick(_window.windowHandle(), Qt::LeftButton, modifiers, canvas().mapTo(&_window, place));
}

void Driver::clickStep(const QString& label) {
    auto* tree = _window.findChild<SetupTree*>()->findChild<QTreeWidget*>();
    const QList<QTreeWidgetItem*> items = tree->findItems(label, Qt::MatchExactly | Qt::MatchRecursive);
    QVERIFY2(!items.isEmpty(), qPrintable(label));
    tree->scrollToItem(items.back());
    QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, tree->visualItemRect(items.back()).center());
}

QWidget* Driver::editor(const QString& key) const {
    auto* found = _window.findChild<SettingEditor*>(key);
    return found && found->isVisible() ? found : nullptr;
}

LineField* Driver::field(const QString& key, int index) const {
    return editor(key) ? editor(key)->findChildren<LineField*>().value(index) : nullptr;
}

void Driver::type(const QString& key, const QString& text, int index) {
    LineField* target = field(key, index);
    QVERIFY2(target && target->isVisible(), qPrintable(key));
    target->setFocus();
    target->selectAll();
    QTest::keyClick(target, Qt::Key_Delete);
    QTest::keyClicks(target, text);
    QTest::keyClick(target, Qt::Key_Return);
}

void Driver::choose(const QString& key, const QString& value) {
    QVERIFY2(editor(key), qPrintable(key));
    auto* box = editor(key)->findChild<QComboBox*>();
    const int index = box->findData(value);
    QVERIFY2(index >= 0, qPrintable(value));
    box->showPopup();
    box->view()->setCurrentIndex(box->model()->index(index, 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
}

void Driver::willChooseFile(const QString& file) {
    whenDialogOpens("QFileDialog", [file](QWidget& dialog) {
        dialog.findChild<QAbstractItemView*>("listView")->clearSelection();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(file);
        static_cast<QDialog&>(dialog).accept();
    });
}

void Driver::willAnswer(const QString& button) {
    whenDialogOpens("QMessageBox", [button](QWidget& dialog) {
        for (QPushButton* candidate : dialog.findChildren<QPushButton*>())
            if (candidate->text().remove('&').contains(QRegularExpression(button)))
                return QTest::mouseClick(candidate, Qt::LeftButton);
        dialog.close();
        QFAIL(qPrintable("The question has no button " + button));
    });
}

void Driver::whenDialogOpens(const char* className, const std::function<void(QWidget&)>& answer) {
    ++_answersPending;
    auto* poll = new QTimer(&_window);
    QObject::connect(poll, &QTimer::timeout, [this, poll, className, answer] {
        if (QWidget* dialog = QApplication::activeModalWidget(); dialog && dialog->inherits(className)) {
            poll->stop();
            --_answersPending;
            answer(*dialog);
            _window.activateWindow(); // there is no window manager to do it
        }
    });
    poll->start(5);
}

double changedShare(const QImage& first, const QImage& second) {
    int changed = 0, all = 0;
    for (int y = first.height() / 5; y < first.height() * 3 / 4; ++y)
        for (int x = 0; x < first.width(); ++x, ++all)
            changed += first.pixel(x, y) != second.pixel(x, y) ? 1 : 0;
    return static_cast<double>(changed) / all;
}

} // namespace zonda::gui
