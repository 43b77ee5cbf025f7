#include "gui/study/study_tab.h"

#include "gui/document/strings.h"
#include "gui/plots/study_views.h"
#include "gui/plots/tab_layout.h"
#include "gui/report/trust_panel.h"
#include "gui/study/text_table.h"

#include <QComboBox>
#include <QPushButton>

namespace zonda::gui {
namespace {

/// Keeps the present choice if it is still there.
void offer(QComboBox& box, const QStringList& texts) {
    const QString chosen = box.currentText();
    box.clear();
    box.addItems(texts);
    box.setCurrentIndex(std::max(0, box.findText(chosen)));
}

} // namespace

StudyTab::StudyTab(const Results& results)
    : _results(results), _listed(named(new QComboBox, "studyListed")), _value(named(new QComboBox, "studyValue")),
      _against(named(new QComboBox, "studyAgainst")), _show(named(new QPushButton(tr("Show This Run")), "showRun")),
      _compare(named(new QPushButton(tr("Compare Two Runs…")), "compareRuns")), _runs(new TextTable("studyRuns")),
      _errorBars(new TextTable("errorBars")), _plot(named(new Plot(Plot::Scale::Profile, {}), "studyPlot")) {
    _listed->addItems({tr("Table of runs"), tr("Table of error bars")});
    _value->setToolTip(tr("The value to plot"));
    _against->setToolTip(tr("The parameter along the plot"));
    _compare->setToolTip(tr("Select two runs in the table, with Ctrl held down."));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 4, 6, 0);
    grid->setVerticalSpacing(2);
    for (const QList<QWidget*>& controls : {QList<QWidget*>{_listed, _show, _compare}, {_value, _against}}) {
        auto* row = new QHBoxLayout;
        for (QWidget* control : controls)
            row->addWidget(control);
        row->addStretch();
        grid->addLayout(row, 0, controls.contains(_value) ? 1 : 0);
    }
    grid->addWidget(_runs, 1, 0);
    grid->addWidget(_errorBars, 1, 0);
    grid->addWidget(_plot, 1, 1);
    grid->setColumnStretch(0, 5);
    grid->setColumnStretch(1, 3);
    _value->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    _against->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    connect(&results, &Results::studyChanged, this, &StudyTab::follow);
    for (QComboBox* box : {_listed, _value, _against})
        connect(box, &QComboBox::activated, this, &StudyTab::showChosen);
    connect(_runs, &QTreeWidget::itemSelectionChanged, this, &StudyTab::enableButtons);
    connect(_runs, &QTreeWidget::itemDoubleClicked, _show, &QPushButton::click);
    connect(_errorBars, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (!item)
            return;
        _value->setCurrentIndex(_errorBars->indexOfTopLevelItem(item));
        showChosen();
    });
    connect(_show, &QPushButton::clicked, this, [this] { emit runChosen(selectedFolders().at(0)); });
    connect(_compare, &QPushButton::clicked, this,
            [this] { emit runsCompared(selectedFolders().at(0), selectedFolders().at(1)); });
}

void StudyTab::setBusy(bool busy) {
    _busy = busy;
    enableButtons();
}

void StudyTab::follow() {
    const std::optional<StudyResults>& study = _results.study();
    if (!study)
        return;
    // What the first run alone suggests may turn out to be the same in all.
    if (std::ranges::count_if(study->runs, &StudyRun::succeeded) < 3 && _value->currentIndex() == 0)
        _value->clear();
    _findings = study->findings();
    QStringList values, inputs;
    for (const ValueLabel& label : _findings)
        values << qt(label.name);
    for (const std::string& input : study->inputs)
        inputs.prepend(tr("against %1").arg(qt(input)));
    offer(*_value, values);
    offer(*_against, inputs);
    _against->setVisible(study->kind == StudySetup::Kind::Sweep && inputs.size() > 1);

    const StudyViews views(*study);
    _runs->fill(views.runs(_findings));
    for (int r = 0; r < _runs->topLevelItemCount(); ++r) {
        const StudyRun& run = study->runs[r];
        const int status = 1 + static_cast<int>(inputs.size());
        const Tone tone = run.succeeded() ? toneOf(run.verdict) : Tone::Bad;
        _runs->topLevelItem(r)->setIcon(status, run.ended() ? toneIcon(tone) : QIcon());
        _runs->topLevelItem(r)->setToolTip(
            status,
            toolTipOf(run.succeeded() ? tr("Its checks say: %1").arg(qt(verdictLabel(run.verdict))) : qt(run.problem)));
        _runs->resizeColumnToContents(status);
    }
    const bool hadBars = _errorBars->topLevelItemCount() > 0;
    _errorBars->fill(views.errorBars());
    const bool hasBars = _errorBars->topLevelItemCount() > 0;
    _listed->setVisible(hasBars);
    if (hasBars != hadBars)
        _listed->setCurrentIndex(hasBars ? 1 : 0);
    showChosen();
}

void StudyTab::showChosen() {
    _runs->setVisible(_listed->currentIndex() == 0);
    _errorBars->setVisible(_listed->currentIndex() == 1);
    const std::optional<StudyResults>& study = _results.study();
    const int input = std::max(0, _against->count() - 1 - _against->currentIndex());
    _plot->setChart(study && _value->currentIndex() >= 0
                        ? StudyViews(*study).chart(_findings.at(_value->currentIndex()), input)
                        : Chart());
    enableButtons();
}

std::vector<std::filesystem::path> StudyTab::selectedFolders() const {
    std::vector<std::filesystem::path> folders;
    const std::optional<StudyResults>& study = _results.study();
    for (const int row : _runs->selectedRows())
        if (study && row < std::ssize(study->runs) && study->runs[row].status)
            folders.push_back(study->folder / study->runs[row].folder);
    return folders;
}

void StudyTab::enableButtons() {
    const std::size_t count = _listed->currentIndex() == 0 ? selectedFolders().size() : 0;
    _show->setEnabled(count == 1 && !_busy);
    _compare->setEnabled(count == 2);
}

} // namespace zonda::gui
