#pragma once

#include "gui/shell/application.h"
#include "gui/shell/main_window.h"

#include <QTemporaryDir>
#include <QTest>

namespace zonda::gui {

class Canvas;
class LineField;

/// Long enough for a busy machine; no test relies on how long anything takes.
constexpr int patience = 120000;

#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, patience)

#define WINDOW_TEST_MAIN(Test)                                                                                         \
    int main(int argc, char** argv) {                                                                                  \
        const zonda::gui::Application application(argc, argv);                                                         \
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);                                                   \
        Test test;                                                                                                     \
        return QTest::qExec(&test, argc, argv);                                                                        \
    }

/// A window and a folder of its own, worked by mouse and keyboard as a user would. A step that cannot be done fails the
/// test.
class Driver {
public:
    Driver();

    MainWindow& window() { return _window; }
    Document& document() { return _window.workspace().document; }
    SolverJob& solver() { return _window.workspace().solver; }
    Viewport& viewport() const;
    Canvas& canvas() const;

    QString path(const QString& name) const { return _folder.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const;
    QString copyExample(const QString& name) const;

    /// The value of a key as TOML, or "" if the case lacks it.
    QString valueOf(const char* key);
    QString bannerText() const;
    QString problemAt(const QString& key) const;

    /// Waits until the view shows the geometry of the case as it is.
    void awaitGeometry();
    void awaitEndOfRun();

    /// Clicks the button of the action with this object name, or triggers it if it is only in a menu.
    void press(const QString& action);

    /// Presses a button that opens a menu, and clicks the item with this object name.
    void pressAndChoose(const QString& action, const QString& item);

    /// Clicks where a point of the model appears.
    void clickAt(const Vec3& point, Qt::KeyboardModifiers modifiers = {});
    void clickStep(const QString& label);

    /// The visible editor of a full key, or null.
    QWidget* editor(const QString& key) const;
    LineField* field(const QString& key, int index = 0) const;
    void type(const QString& key, const QString& text, int index = 0);
    void choose(const QString& key, const QString& value);

    /// Answer the next dialog of the kind, once it opens.
    void willChooseFile(const QString& file);
    void willAnswer(const QString& button);
    int answersPending() const { return _answersPending; }

private:
    void whenDialogOpens(const char* className, const std::function<void(QWidget&)>& answer);

    QTemporaryDir _folder;
    MainWindow _window;
    int _answersPending = 0;
};

/// The share of the pixels in the middle of two pictures that differ. Caption and colour bars lie outside it.
double changedShare(const QImage& first, const QImage& second);

} // namespace zonda::gui
