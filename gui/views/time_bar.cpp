#include "gui/views/time_bar.h"

#include "gui/document/results.h"
#include "gui/shell/theme.h"
#include "gui/views/controls.h"
#include "gui/views/results_view.h"

#include <QLabel>
#include <QSlider>

namespace zonda::gui {

constexpr int frameTime = 70; // ms, or as long as drawing takes

TimeBar::TimeBar(Results& results, std::vector<ResultsView*> views)
    : _results(results), _views(std::move(views)), _play(addAction(icon("run"), tr("Play the Saved Times"))),
      _slider(makeSlider(0, 0, tr("Time"))), _time(new QLabel) {
    setIconSize({16, 16});
    _play->setObjectName("play");
    _play->setCheckable(true);
    _slider->setObjectName("time");
    _time->setMinimumWidth(fontMetrics().horizontalAdvance("t = 0.000000 s · 000 / 000"));
    _time->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    addWidget(_slider);
    addWidget(_time);
    connect(_play, &QAction::toggled, this, &TimeBar::play);
    connect(&_beat, &QTimer::timeout, this, &TimeBar::advance);
    connect(_slider, &QSlider::valueChanged, &results, &Results::showFrame);
    connect(&results, &Results::frameChosen, this, &TimeBar::showTime);
    connect(&results, &Results::framesChanged, this, &TimeBar::listFrames);
}

void TimeBar::setWanted(bool wanted) {
    _wanted = wanted;
    _play->setChecked(false);
    setVisible(_wanted && _results.frames().size() > 1);
}

void TimeBar::listFrames() {
    const QSignalBlocker quiet(_slider);
    _slider->setMaximum(std::max(0, static_cast<int>(_results.frames().size()) - 1));
    _slider->setValue(_slider->maximum());
    setWanted(_wanted);
    showTime();
}

void TimeBar::showTime() {
    if (const std::vector<Frame>& frames = _results.frames(); !frames.empty())
        _time->setText(QStringLiteral("t = %1 s · %2 / %3")
                           .arg(frames.at(_slider->value()).time, 0, 'g', 5)
                           .arg(_slider->value() + 1)
                           .arg(frames.size()));
}

void TimeBar::play(bool playing) {
    _play->setIcon(icon(playing ? "pause" : "run"));
    for (ResultsView* view : _views)
        view->holdRange(playing);
    if (playing)
        _beat.start(frameTime);
    else
        _beat.stop();
}

void TimeBar::advance() {
    if (std::ranges::none_of(_views, &ResultsView::busy) && !_slider->isSliderDown())
        _slider->setValue((_slider->value() + 1) % (_slider->maximum() + 1));
}

} // namespace zonda::gui
