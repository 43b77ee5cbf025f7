#pragma once

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSlider;

namespace zonda::gui {

class Results;
class ResultsView;

/// Chooses what the view shows of the results.
class DisplayForm : public QWidget {
    Q_OBJECT

public:
    DisplayForm(const Results& results, ResultsView& view);

private:
    void offerFields();
    void apply();

    const Results& _results;
    ResultsView& _view;
    QFormLayout* _layout;
    QComboBox *_field, *_planeAxis;
    QSlider *_planePosition, *_streamlineCount;
    std::vector<QCheckBox*> _layers; ///< one for each of allLayers()
};

} // namespace zonda::gui
