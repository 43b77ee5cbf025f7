#pragma once

#include <QTimer>
#include <QToolBar>

class QLabel;
class QSlider;

namespace zonda::gui {

class Results;
class ResultsView;

/// Chooses among the saved moments of a run, and plays them. It shows only if there are several.
class TimeBar : public QToolBar {
    Q_OBJECT

public:
    TimeBar(Results& results, std::vector<ResultsView*> views);

    void setWanted(bool wanted);

private:
    void listFrames();
    void showTime();
    void play(bool playing);
    void advance();

    Results& _results;
    std::vector<ResultsView*> _views;
    QAction* _play;
    QSlider* _slider;
    QLabel* _time;
    QTimer _beat;
    bool _wanted = false;
};

} // namespace zonda::gui
