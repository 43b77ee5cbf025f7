#pragma once

#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace zonda::gui {

struct Workspace;

/// For the status bar: what is being done, how far it is, and the time left.
class JobStatus : public QWidget {
    Q_OBJECT

public:
    explicit JobStatus(Workspace& workspace);

private:
    void refresh();
    void display(const QString& text, double fraction);
    void onSolverState();
    void onRows();
    QString timeLeft() const;

    Workspace& _workspace;
    QLabel* _label;
    QProgressBar* _bar;
    QElapsedTimer _clock; ///< since `_firstFraction`; invalid until the first row after a start or a pause
    double _firstFraction = 0;
};

} // namespace zonda::gui
