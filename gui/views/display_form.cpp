#include "gui/views/display_form.h"

#include "core/mesh/mesh.h"
#include "gui/document/results.h"
#include "gui/document/strings.h"
#include "gui/views/plotted_field.h"
#include "gui/views/results_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSlider>

namespace zonda::gui {
namespace {

QSlider* slider(int least, int most, int value, const QString& toolTip) {
    auto* result = new QSlider(Qt::Horizontal);
    result->setRange(least, most);
    result->setValue(value);
    result->setToolTip(toolTip);
    result->setAccessibleName(toolTip);
    return result;
}

} // namespace

DisplayForm::DisplayForm(const Results& results, ResultsView& view)
    : _results(results), _view(view), _layout(new QFormLayout(this)), _field(new QComboBox), _planeAxis(new QComboBox),
      _planePosition(slider(0, 100, 50, tr("Position of the plane"))),
      _streamlineCount(slider(8, 160, view.options().streamlineCount, tr("Number of streamlines"))) {
    _layout->setContentsMargins({});
    _layout->setVerticalSpacing(4);
    _field->setObjectName("colourBy");
    _layout->addRow(tr("Colour by"), _field);
    _planeAxis->addItems({tr("auto"), "x", "y", "z"});
    _planeAxis->setToolTip(tr("The axis at right angles to the plane"));
    auto* plane = new QHBoxLayout;
    plane->addWidget(_planeAxis);
    plane->addWidget(_planePosition);

    for (const Layer* layer : allLayers()) {
        auto* box = new QCheckBox(layer->label());
        box->setObjectName(qt(layer->id()));
        box->setChecked(layer->isOn(view.options()));
        connect(box, &QCheckBox::clicked, this, &DisplayForm::apply);
        _layers.push_back(box);
        if (layer->id() == "slice")
            _layout->addRow(box, plane);
        else if (layer->id() == "streamlines")
            _layout->addRow(box, _streamlineCount);
        else
            _layout->addRow(box);
    }
    for (const QComboBox* box : {_field, _planeAxis})
        connect(box, &QComboBox::activated, this, &DisplayForm::apply);
    for (const QSlider* control : {_planePosition, _streamlineCount})
        connect(control, &QSlider::valueChanged, this, &DisplayForm::apply);
    connect(&results, &Results::restarted, this, [this] {
        _field->clear();
        hide();
    });
    connect(&results, &Results::snapshotChanged, this, &DisplayForm::offerFields);
    hide();
}

void DisplayForm::offerFields() {
    if (_field->count() > 0)
        return;
    const Snapshot& snapshot = *_results.snapshot();
    for (const PlottedField& field : PlottedField::allOf(snapshot))
        _field->addItem(field.label, qt(field.name));
    _field->setCurrentIndex(std::max(0, _field->findData(qt(_view.options().field))));
    for (std::size_t i = 0; i < _layers.size(); ++i)
        _layout->setRowVisible(_layers[i], allLayers()[i]->suits(snapshot.mesh->dimension));
    show();
}

void DisplayForm::apply() {
    DisplayOptions options{.field = _field->currentData().toString().toStdString(),
                           .planeAxis = _planeAxis->currentIndex() - 1,
                           .planePosition = _planePosition->value() / 100.0,
                           .streamlineCount = _streamlineCount->value()};
    for (std::size_t i = 0; i < _layers.size(); ++i)
        options.layers[allLayers()[i]->id()] = _layers[i]->isChecked();
    _view.setOptions(std::move(options));
}

} // namespace zonda::gui
