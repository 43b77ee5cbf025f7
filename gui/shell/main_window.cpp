#include "gui/shell/main_window.h"

#include "gui/document/keys.h"
#include "gui/plots/history_panel.h"
#include "gui/plots/layer_tabs.h"
#include "gui/plots/motion_tabs.h"
#include "gui/plots/values_table.h"
#include "gui/report/report_commands.h"
#include "gui/setup/face_picker.h"
#include "gui/setup/line_field.h"
#include "gui/setup/navier_stokes_offer.h"
#include "gui/setup/selection_bar.h"
#include "gui/setup/setup_tree.h"
#include "gui/shell/banner.h"
#include "gui/shell/inspector.h"
#include "gui/shell/job_status.h"
#include "gui/shell/message_tabs.h"
#include "gui/shell/slurm_command.h"
#include "gui/shell/start_commands.h"
#include "gui/shell/window_parts.h"
#include "gui/study/study_commands.h"
#include "gui/views/quality_panel.h"
#include "gui/views/result_commands.h"
#include "gui/views/viewport.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>

namespace zonda::gui {
namespace {

/// The widget at `growing` takes up any change of size.
QSplitter* split(Qt::Orientation orientation, const QList<QWidget*>& widgets, const QList<int>& sizes, int growing) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    for (QWidget* widget : widgets)
        splitter->addWidget(widget);
    splitter->setStretchFactor(growing, 1);
    splitter->setSizes(sizes);
    return splitter;
}

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : _actions(*this, _workspace.document.undoStack()), _tree(new SetupTree(_workspace.document)), _banner(new Banner),
      _viewport(new Viewport(_workspace.document)), _selectionBar(new SelectionBar(_workspace.document)),
      _history(new HistoryPanel(_workspace.document.results())), _messages(new MessageTabs(_workspace, _history)),
      _inspector(new Inspector(_workspace.document, *_viewport)),
      _fileCommands(_workspace, _actions, *_banner, _viewport->canvas()),
      _runCommands(_workspace, _actions, *_banner, _fileCommands) {
    layOut();
    connectSetup();
    connectJobs();
    installFeatures();
    connect(_actions.quit, &QAction::triggered, this, &QWidget::close);
    connect(_actions.about, &QAction::triggered, this, &MainWindow::showAbout);
    setAcceptDrops(true);
    showCurrentStep();
    showTitle();
}

MainWindow::~MainWindow() {
    // The panels refer to the workspace, which would otherwise go first.
    _workspace.document.disconnect();
    _features.reset();
    delete centralWidget();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(_fileCommands.mayLeaveCase());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file came from.
    QMetaObject::invokeMethod(
        this, [this, file = droppedFile(*event)] { _start->openDropped(file); }, Qt::QueuedConnection);
}

void MainWindow::layOut() {
    auto* stage = new QWidget;
    auto* column = new QVBoxLayout(stage);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(_banner);
    column->addWidget(_viewport, 1);
    column->addWidget(_selectionBar);
    QSplitter* middle = split(Qt::Vertical, {stage, _messages}, {440, 215}, 0);
    _pages = new QStackedWidget;
    _pages->addWidget(split(Qt::Horizontal, {_tree, middle, _inspector}, {225, 780, 355}, 1));
    setCentralWidget(_pages);
    _actions.addMenusAndToolBar(*this, _viewport->viewActions());
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(new JobStatus(_workspace));
    constexpr QSize wanted(1600, 940), frame(20, 50);
    resize(wanted.boundedTo(screen()->availableSize() - frame));
    if (size() != wanted)
        setWindowState(Qt::WindowMaximized);
}

void MainWindow::connectSetup() {
    const Document* document = &_workspace.document;
    connect(_tree, &SetupTree::currentChanged, this, &MainWindow::showCurrentStep);
    connect(_tree, &SetupTree::entryAdded, this, &MainWindow::goTo);
    connect(_inspector, &Inspector::entryAdded, this, &MainWindow::goTo);
    connect(_selectionBar, &SelectionBar::entryAdded, this, &MainWindow::goTo);
    connect(_messages, &MessageTabs::problemChosen, this, &MainWindow::goTo);
    connect(_viewport, &Viewport::faceMenuRequested, _selectionBar, &SelectionBar::popUp);
    connect(_viewport, &Viewport::modeChanged, this,
            [this] { _selectionBar->setVisible(_viewport->mode() == Viewport::Mode::Geometry); });

    const auto showGeometry = [this] {
        _tree->goTo("geometry");
        _viewport->setMode(Viewport::Mode::Geometry);
    };
    connect(&_fileCommands, &FileCommands::imported, this, showGeometry);
    connect(document, &Document::replaced, this, showGeometry);
    connect(document, &Document::changed, _banner, &QWidget::hide);
    connect(document, &Document::changed, this, &MainWindow::showTitle);
    connect(&_workspace.document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(document, &Document::picksFollowed, this, [this](const QStringList& groups) {
        _banner->tell(Tone::Neutral, tr("Picked faces have moved with the geometry."),
                      tr("Check these groups in the view: %1.").arg(groups.join(", ")));
    });
    connect(document, &Document::editRefused, this, [this](const std::vector<Problem>& problems) {
        _banner->tellProblems(tr("The change was not made."), problems);
    });
}

void MainWindow::connectJobs() {
    connect(_banner, &Banner::told, _messages, &MessageTabs::log);
    connect(&_inspector->values(), &ValuesTable::tickedChanged, this,
            [this] { _history->setPlotted(_inspector->values().ticked()); });
    connect(&_runCommands, &RunCommands::meshed, this, [this] { _viewport->setMode(Viewport::Mode::Mesh); });
    connect(&_runCommands, &RunCommands::refused, this, [this](const std::string& key) {
        _messages->showProblems();
        if (!key.empty())
            goTo(key);
        if (std::ranges::any_of(_workspace.document.problems(),
                                [](const Problem& p) { return !p.warning && !p.marks.empty(); }))
            _viewport->setMode(Viewport::Mode::Geometry);
    });
    connect(&_workspace.document.results(), &Results::restarted, this, [this] {
        if (!_workspace.solving())
            return;
        // A study turns to the results once, and then leaves the user where they are.
        if (_workspace.solver.studying() && _workspace.solver.state() != SolverJob::State::Preparing)
            return;
        LineField::finishAllIn(*this);
        _tree->goTo(resultsKey);
        _viewport->setMode(Viewport::Mode::Results);
        if (!_workspace.solver.studying())
            _messages->showPlots();
    });
}

void MainWindow::installFeatures() {
    const WindowParts parts{*this,       *_features,    _workspace,   _actions,
                            *_banner,    *_viewport,    *_messages,   *_history,
                            *_inspector, _fileCommands, _runCommands, [this](const std::string& key) { goTo(key); }};
    _start = new StartCommands(parts, *_pages);
    new FacePicker(_workspace.document, *_viewport, _features.get());
    installLayerTabs(parts);
    installMotionTabs(parts);
    installNavierStokesOffer(parts);
    installStudyCommands(parts);
    installSlurmCommand(parts);
    installResultCommands(parts);
    installQualityPanel(parts);
    installReportCommands(parts);
}

void MainWindow::showCurrentStep() {
    const std::string key = _tree->current().key;
    _inspector->showStep(_tree->current());
    _viewport->geometryView().setEmphasised(key);
    if (key == resultsKey)
        _viewport->setMode(Viewport::Mode::Results);
    for (const char* section : {"geometry", "shape", "group", "boundary", "solid", "support", "load", "body", "monitor",
                                "mesh.refine", "mesh.layers"})
        if (isWithin(key, section))
            _viewport->setMode(Viewport::Mode::Geometry);
}

void MainWindow::goTo(const std::string& key) {
    _tree->goTo(key);
    _inspector->focusField(key);
}

void MainWindow::showTitle() {
    setWindowTitle(_workspace.document.name().replace("[*]", "[*][*]") + QStringLiteral("[*] – Zonda"));
    setWindowModified(_workspace.document.modified());
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About Zonda"),
                       tr("Zonda %1\n\nFinite-element fluid dynamics.\nFree software under the GNU General Public "
                          "License, version 3.")
                           .arg(QCoreApplication::applicationVersion()));
}

} // namespace zonda::gui
