#include "gui/setup/wizard.h"

#include "gui/document/case_edits.h"
#include "gui/document/examples.h"
#include "gui/document/strings.h"
#include "gui/setup/run_cost.h"
#include "gui/setup/unit_question.h"
#include "gui/views/canvas.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <vtkPolyData.h>

namespace zonda::gui {
namespace {

QLabel* label(const QString& text, const char* role) {
    auto* result = new QLabel(text);
    result->setObjectName(role);
    result->setTextFormat(Qt::PlainText);
    result->setWordWrap(true);
    return result;
}

/// An estimate deserves two digits.
QString roughly(double value) {
    return QString::number(rounded(value, 2), 'g', 12)
        .replace(QRegularExpression(R"((\d)(?=(\d{3})+$))"), QStringLiteral("\\1\u202f"));
}

/// Beside the CAD file, unless that is no place for the user's work.
QString freeCaseFile(const QString& part) {
    const QFileInfo file(part), folder(file.absolutePath());
    const bool beside = folder.isWritable() && folder != QFileInfo(examplesFolder());
    return freePath(QDir(beside ? folder.filePath() : workFolder()).filePath(file.completeBaseName()), ".toml");
}

} // namespace

Wizard::Wizard(const QString& title, const QString& partHelp, const QString& file, QWidget* parent)
    : QDialog(parent), _file(QFileInfo(file).absoluteFilePath()), _probe(probeGeometry(_file)),
      _pages(new QStackedWidget), _canvas(new Canvas), _steps(label({}, "hint")), _notes(label({}, "notes")),
      _back(new QPushButton(tr("&Back"))), _next(new QPushButton), _create(new QPushButton(tr("C&reate"))) {
    setWindowTitle(title);
    layOut();
    addPage(tr("Geometry"), partHelp);
    _unit = addChoice("unit", tr("The file states no unit. In which was it drawn?"),
                      likelyUnits(_probe.value_or(FileProbe()).kind));
    offer(*_unit, _probe && !_probe->statesUnit && _probe->kind != FileKind::Airfoil);

    connect(_back, &QPushButton::clicked, this, [this] { turnTo(_pages->currentIndex() - 1); });
    connect(_create, &QPushButton::clicked, this, [this] { finish(false); });
    connect(_next, &QPushButton::clicked, this, [this] {
        if (_pages->currentIndex() + 1 < _pages->count())
            turnTo(_pages->currentIndex() + 1);
        else
            finish(true);
    });
    connect(&_builder, &LatestTask::failed, this, [this](const std::vector<Problem>& problems) {
        _geometryFault = explain(problems.front());
        review();
    });
    connect(&_builder, &LatestTask::busyChanged, this, [this] {
        if (_builder.busy())
            _building.start();
        else if (_building.isValid())
            _buildSeconds = std::max(_buildSeconds, 1e-3 * static_cast<double>(_building.elapsed()));
    });
    connect(&_preview, &Document::changed, this, [this] { _geometryFault.clear(); });
    connect(&_preview, &Document::statusChanged, this, &Wizard::review, Qt::QueuedConnection);
    connect(&_view, &View::changed, this, [this] {
        Picture picture = _view.picture();
        if (_pages->currentIndex() == 0 && picture.markers.empty())
            picture.legend.clear();
        if (!_preview.geometry())
            picture.caption.clear();
        _canvas->present(std::move(picture));
    });
    connect(_canvas, &Canvas::clicked, this, [this](const Ray& ray) {
        if (const std::optional<int> face = _view.faceAt(ray))
            facePicked(*face);
    });
    _view.setShown(true);
}

Wizard::~Wizard() {
    _preview.disconnect();
    _builder.disconnect();
}

QString Wizard::caseFile() const {
    const QString typed = _caseFile->text().trimmed();
    return QFileInfo(_file).dir().absoluteFilePath(typed.endsWith(".toml", Qt::CaseInsensitive) ? typed
                                                                                                : typed + ".toml");
}

void Wizard::showEvent(QShowEvent* event) {
    if (!_fineness) {
        addLastPage();
        turnTo(0);
    }
    QDialog::showEvent(event);
}

void Wizard::layOut() {
    auto* panel = new QWidget;
    panel->setFixedWidth(400);
    auto* questions = new QVBoxLayout(panel);
    questions->setContentsMargins(20, 16, 20, 8);
    questions->addWidget(_steps);
    questions->addWidget(_pages);
    questions->addWidget(_notes, 1);
    _notes->setTextFormat(Qt::RichText);
    _notes->setAlignment(Qt::AlignTop);

    auto* cancel = new QPushButton(tr("Cancel"));
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(20, 10, 20, 10);
    buttons->setSpacing(8);
    for (QPushButton* button : {cancel, _back, _create, _next}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    buttons->insertStretch(1);
    _back->setObjectName("back");
    _create->setObjectName("create");
    _next->setObjectName("next");
    _next->setDefault(true);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(panel, 0, 0);
    grid->addWidget(_canvas, 0, 1);
    grid->addLayout(buttons, 1, 0, 1, 2);
    resize(1100, 650);
}

QWidget* Wizard::addPage(const QString& title, const QString& help) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 4);
    layout->setSpacing(9);
    layout->addWidget(label(title, "heading"));
    layout->addWidget(label(help, "hint"));
    _pages->addWidget(page);
    return page;
}

void Wizard::addQuestion(const char* name, const QString& text, QWidget* answer) {
    auto* box = new QWidget;
    auto* layout = new QVBoxLayout(box);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(label(text, "question"));
    layout->addWidget(answer);
    answer->setObjectName(name);
    answer->setAccessibleName(text);
    _pages->widget(_pages->count() - 1)->layout()->addWidget(box);
}

QComboBox* Wizard::addChoice(const char* name, const QString& label, const QStringList& choices) {
    auto* box = new QComboBox;
    box->addItems(choices);
    addQuestion(name, label, box);
    connect(box, &QComboBox::activated, this, &Wizard::redraft);
    return box;
}

QLineEdit* Wizard::addField(const char* name, const QString& label, const QString& example) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(example);
    addQuestion(name, label, field);
    connect(field, &QLineEdit::textEdited, this, &Wizard::redraft);
    return field;
}

void Wizard::offer(QWidget& answer, bool offered) {
    answer.parentWidget()->setVisible(offered);
}

void Wizard::addLastPage() {
    addPage(tr("Mesh and run"), tr("Begin coarse. An answer can be trusted once a finer mesh no longer changes it."));
    _fineness = addChoice("fineness", tr("How fine?"), {tr("Coarse: a first look"), tr("Medium"), tr("Fine")});
    offer(*_fineness, !_probe || _probe->kind != FileKind::Mesh);
    _caseFile = addField("caseFile", tr("Save the case as"), {});
    _caseFile->setText(freeCaseFile(_file));
    connect(_caseFile->addAction(icon("open"), QLineEdit::TrailingPosition), &QAction::triggered, this, [this] {
        const QString file = QFileDialog::getSaveFileName(this, tr("Save the case as"), caseFile(), "*.toml", nullptr,
                                                          QFileDialog::DontConfirmOverwrite);
        if (!file.isEmpty())
            _caseFile->setText(file);
        review();
    });
}

bool Wizard::isOn(const QWidget* page) const {
    return _pages->currentWidget() == page;
}

void Wizard::turnTo(int page) {
    _pages->setCurrentIndex(page);
    const bool last = page + 1 == _pages->count();
    _steps->setText(tr("Step %1 of %2").arg(page + 1).arg(_pages->count()));
    _back->setVisible(page > 0);
    _create->setVisible(last);
    _next->setText(last ? tr("Create &and Run") : tr("&Next"));
    redraft();
    const QList<QLineEdit*> fields = _pages->currentWidget()->findChildren<QLineEdit*>();
    const auto open = std::find_if(fields.begin(), fields.end(), [this](const QLineEdit* field) {
        return field->isVisibleTo(this) && field->text().isEmpty();
    });
    if (!last && open != fields.end())
        (*open)->setFocus();
    else if (!last && !fields.isEmpty() && fields.back()->isVisibleTo(this))
        fields.back()->setFocus();
}

Part Wizard::part() const {
    Part part{_file.toStdString(), _unit->parentWidget()->isHidden() ? "" : _unit->currentText().toStdString()};
    interpret(part);
    return part;
}

void Wizard::redraft() {
    _draft.reset();
    _draftFault.clear();
    try {
        if (_pages->currentIndex() > 0)
            _draft = draft(part(), _geometry->preview, static_cast<Fineness>(_fineness->currentIndex()));
        _preview.edit({}, [&](Case& source) { source = _draft ? _draft->source : partCase(part()); });
    } catch (const Error& error) {
        _draftFault = explain(error.problems().front());
    }
    review();
}

void Wizard::note(Tone tone, const QString& text) {
    const QString style = tone == Tone::Neutral ? QString() : "color:" + toneColour(tone).name();
    _notesText +=
        QStringLiteral("<p style='margin:7px 0;%1'>%2</p>").arg(style, text.toHtmlEscaped().replace('\n', "<br>"));
}

void Wizard::bar(const QString& reason, Tone tone) {
    note(tone, reason);
    _barred = reason;
}

QString Wizard::measure(double value, int power) const {
    const std::string& drawnIn = _geometry->preview.unit;
    const std::optional<Unit> unit = findUnit(drawnIn, Quantity::Length);
    return QString::number(value / std::pow(unit.value_or(Unit()).factor, power), 'g', 4) + QChar(0xa0) +
           typeset((unit ? drawnIn : "m") + (power == 2 ? "^2" : ""));
}

void Wizard::review() {
    if (!_fineness)
        return;
    _notesText.clear();
    _barred.clear();
    if (_probe && _probe->kind == FileKind::Airfoil)
        bar(tr("This file holds an airfoil. Import it from the File menu, which puts it in a 2D tunnel."), Tone::Bad);
    else if (_probe && !objection(_probe->kind).isEmpty())
        bar(objection(_probe->kind), Tone::Bad);
    else if (!_draftFault.isEmpty() || !_geometryFault.isEmpty())
        bar(_draftFault.isEmpty() ? _geometryFault : _draftFault, Tone::Bad);
    else if (!_draft)
        reviewPart();
    else if (_pages->currentIndex() + 1 == _pages->count())
        reviewCost(*_draft);
    if (_draft)
        comment(*_draft, _geometry->preview);
    _notes->setText(_notesText);
    _view.setSeeThrough(_pages->currentIndex() > 0 || (_geometry && !_geometry->preview.problems.empty()));
    for (QPushButton* button : {_next, _create}) {
        button->setEnabled(_barred.isEmpty());
        button->setToolTip(toolTipOf(_barred));
    }
    // A stack is as tall as its tallest page, which would part the notes from the questions.
    QLayout* page = _pages->currentWidget()->layout();
    page->invalidate();
    _pages->setFixedHeight(page->totalHeightForWidth(360));
}

void Wizard::reviewPart() {
    if (_builder.busy() || !_preview.geometry())
        return bar(tr("Reading %1…").arg(QFileInfo(_file).fileName()));
    if (std::exchange(_geometry, _preview.geometry()) != _geometry && partLoaded(_geometry->preview)) {
        QMetaObject::invokeMethod(this, &Wizard::redraft, Qt::QueuedConnection);
        return bar(tr("Reading %1…").arg(QFileInfo(_file).fileName()));
    }
    const GeometryPreview& geometry = _geometry->preview;
    QStringList lines{QFileInfo(_file).fileName()};
    for (int axis = 0; axis < geometry.dimension; ++axis)
        lines << tr("Along %1: %2").arg(QChar('x' + axis), measure(geometry.max[axis] - geometry.min[axis]));
    note(Tone::Neutral, lines.join('\n'));
    for (const Problem& warning : _geometry->warnings)
        note(Tone::Warning, explain(warning));
    if (!geometry.problems.empty())
        bar(explain(geometry.problems.front()), Tone::Bad);
    else if (_unit->parentWidget()->isHidden())
        note(Tone::Neutral, tr("If that is not its real size, export it again with the right unit."));
}

void Wizard::reviewCost(const Draft& draft) {
    if (_builder.busy() || !_preview.geometry())
        return bar(tr("Building the geometry…"));
    for (const Problem& problem : _preview.problems())
        if (!problem.warning)
            return bar(explain(problem), Tone::Bad);
    Cost cost = estimateCost(draft, _preview.cellEstimate());
    cost.seconds += _buildSeconds;
    const QString memory = cost.bytes < 1e9 ? roughly(cost.bytes / 1e6) + " MB" : roughly(cost.bytes / 1e9) + " GB";
    const QString time =
        cost.seconds < 100 ? roughly(std::ceil(cost.seconds)) + " s" : roughly(cost.seconds / 60) + " min";
    note(Tone::Neutral, tr("Cells: about %1\nMemory to solve: about %2\nTime on one core: about %3")
                            .arg(roughly(cost.cells), memory, time));
    if (_caseFile->text().trimmed().isEmpty())
        bar(tr("Give the case a file name."));
    else if (QFileInfo::exists(caseFile()))
        bar(tr("That file exists already. Choose another name."), Tone::Bad);
}

void Wizard::finish(bool run) {
    review();
    if (!_barred.isEmpty())
        return;
    try {
        const std::filesystem::path file = toPath(caseFile());
        Case source = _preview.source().movedTo(file);
        shortenGeometryPaths(source);
        source.save(file);
        _wantsRun = run;
        accept();
    } catch (const Error& error) {
        note(Tone::Bad, explain(error.problems().front()));
        _notes->setText(_notesText);
    }
}

} // namespace zonda::gui
