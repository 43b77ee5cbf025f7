#pragma once

#include "gui/shell/theme.h"

#include <QTabWidget>

class QListWidget;
class QPlainTextEdit;

namespace zonda::gui {

class Document;
struct Workspace;

/// The tabs under the view: the plots, the log and the list of problems.
class MessageTabs : public QTabWidget {
    Q_OBJECT

public:
    MessageTabs(Workspace& workspace, QWidget* plots);

    void log(Tone tone, const QString& line);
    void showPlots() { setCurrentIndex(0); }
    void showProblems();

signals:
    void problemChosen(const std::string& key);

private:
    void logRows();
    void listProblems();

    Document& _document;
    QPlainTextEdit* _log;
    QListWidget* _problems;
    std::size_t _rowsLogged = 0;
};

} // namespace zonda::gui
