#include "gui/shell/inspector.h"

#include "gui/document/document.h"
#include "gui/plots/values_table.h"
#include "gui/setup/line_field.h"
#include "gui/setup/settings_form.h"
#include "gui/views/display_form.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSplitter>

namespace zonda::gui {

Inspector::Inspector(Document& document, Viewport& viewport)
    : _document(document), _formArea(new QScrollArea), _resultsPage(new QWidget),
      _values(new ValuesTable(document.results())) {
    _formArea->setWidgetResizable(true);
    _formArea->setFrameShape(QFrame::NoFrame);
    _formArea->setFocusPolicy(Qt::NoFocus);
    addWidget(_formArea);

    auto* heading = new QLabel(tr("Results"));
    heading->setObjectName("heading");
    auto* hint = new QLabel(tr("The values of the monitors appear here during a run. Tick those to plot."));
    hint->setObjectName("hint");
    hint->setWordWrap(true);
    auto* layout = new QVBoxLayout(_resultsPage);
    layout->setContentsMargins(14, 12, 14, 12);
    layout->setSpacing(9);
    layout->addWidget(heading);
    layout->addWidget(hint);
    auto* display = new QScrollArea;
    display->setWidgetResizable(true);
    display->setFrameShape(QFrame::NoFrame);
    display->setFocusPolicy(Qt::NoFocus);
    display->setWidget(new DisplayForm(viewport));
    display->hide();
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setHandleWidth(1);
    halves->setChildrenCollapsible(false);
    halves->addWidget(display);
    halves->addWidget(_values);
    halves->setSizes({440, 190});
    layout->addWidget(halves, 1);
    for (const auto signal : {&Results::restarted, &Results::snapshotChanged})
        connect(&document.results(), signal, display,
                [this, display] { display->setVisible(_document.results().snapshot() != nullptr); });
    addWidget(_resultsPage);
    setMinimumWidth(280);
    connect(&document.results(), &Results::restarted, hint,
            [this, hint] { hint->setVisible(_document.results().columns().values.empty()); });
}

void Inspector::showStep(const Step& step) {
    if (QWidget* old = _formArea->widget()) {
        // Its table may be gone, so it must neither read nor write again. This may be called from one of its widgets.
        _document.disconnect(old);
        for (LineField* field : old->findChildren<LineField*>())
            field->setModified(false);
        _formArea->takeWidget()->deleteLater();
    }
    if (step.key == resultsKey)
        return setCurrentWidget(_resultsPage);
    auto* form = new SettingsForm(_document, step);
    connect(form, &SettingsForm::entryAdded, this, &Inspector::entryAdded);
    _formArea->setWidget(form);
    setCurrentWidget(_formArea);
}

void Inspector::focusField(const std::string& key) {
    if (auto* form = qobject_cast<SettingsForm*>(_formArea->widget()))
        form->focusField(key);
}

} // namespace zonda::gui
