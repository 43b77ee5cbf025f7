#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

namespace zonda::gui {

class Plot;
class Results;

/// The residuals, and beside them the chosen monitors, as they come in.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(const Results& results);

    /// Indices into Columns::values.
    void setPlotted(std::vector<int> values);

private:
    void redrawSoon();
    void redraw();

    const Results& _results;
    Plot *_residuals, *_monitors;
    Plot* _coupling;
    std::vector<int> _plotted;
    QElapsedTimer _sinceRedraw;
    QTimer _delay;
};

} // namespace zonda::gui
