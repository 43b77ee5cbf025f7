#pragma once

#include <QObject>

#include <functional>

namespace zonda::gui {

struct Actions;
class Banner;
class Canvas;
struct Workspace;

/// New, open, import, save and export, with the questions that keep work from being lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, const Actions& actions, Banner& banner, Canvas& canvas);

    /// Opens a case, or imports a geometry file into the present one.
    void openFile(const QString& file);

    /// Each is false if the user declined, or if it failed.
    bool save();
    bool saveAs(const QString& title);

    /// Asks about a run in progress and about unsaved changes. If the answer is yes, the run has been stopped.
    bool mayLeaveCase();

    /// Tells of an Error under the headline, and is then false.
    bool attempt(const QString& headline, const std::function<void()>& work);

    QString askWhereToWrite(const QString& title, const QString& description, const QString& suffix) const;

signals:
    void imported();
    void resultsChosen(const QString& folder);
    void opened(); ///< A case was read from its file.

private:
    void openCase(const QString& file);
    void importGeometry(const QString& file);
    void exportView();
    bool saveTo(const QString& file);

    /// The case's file or else its geometry's, after which other files are named and placed.
    QString namesake() const;
    QWidget* window() const;

    Workspace& _workspace;
    Banner& _banner;
    Canvas& _canvas;
};

} // namespace zonda::gui
