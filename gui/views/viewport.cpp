#include "gui/views/viewport.h"

#include "gui/document/document.h"
#include "gui/shell/theme.h"
#include "gui/views/canvas.h"
#include "gui/views/controls.h"
#include "gui/views/time_bar.h"

#include <QBoxLayout>
#include <QTabBar>
#include <QToolBar>
#include <vtkPolyData.h>

namespace zonda::gui {

Viewport::Viewport(Document& document)
    : _document(document), _geometryView(document), _meshView(document), _resultsView(document), _secondView(document),
      _tabs(new QTabBar), _canvas(new Canvas), _canvases(new QHBoxLayout) {
    _tabs->setDrawBase(false);
    _tabs->setExpanding(false);
    _tabs->setFocusPolicy(Qt::TabFocus);
    for (const QString& name : {tr("Geometry"), tr("Mesh"), tr("Results")})
        _tabs->addTab(name);
    auto* tools = new QToolBar;
    tools->setObjectName("header");
    tools->setIconSize({18, 18});
    _tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    tools->addWidget(_tabs);
    addMeshCut(*tools);
    addViewActions(*tools);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tools);
    _canvases->setSpacing(2);
    _canvases->addWidget(_canvas, 1);
    layout->addLayout(_canvases, 1);
    auto* timeBar = new TimeBar(document.results(), {&_resultsView, &_secondView});
    layout->addWidget(timeBar);
    connect(this, &Viewport::modeChanged, timeBar, [this, timeBar] { timeBar->setWanted(mode() == Mode::Results); });
    connectResults(_canvas, &_resultsView);

    for (View* view : views())
        connect(view, &View::changed, this, [this, view] {
            if (view == views().at(_tabs->currentIndex()))
                present();
        });
    connect(_tabs, &QTabBar::currentChanged, this, &Viewport::showCurrentView);
    connect(_canvas, &Canvas::clicked, this, &Viewport::pick);
    connect(_canvas, &Canvas::menuRequested, this, &Viewport::offerFaceMenu);
    connect(_canvas, &Canvas::left, this, [this] { _geometryView.setHovered(std::nullopt); });
    connect(_canvas, &Canvas::hovered, this, [this](const Ray& ray) {
        if (mode() == Mode::Geometry)
            _geometryView.setHovered(_geometryView.faceAt(ray));
    });
    showCurrentView();
}

Viewport::Mode Viewport::mode() const {
    return static_cast<Mode>(_tabs->currentIndex());
}

void Viewport::setMode(Mode mode) {
    _tabs->setCurrentIndex(static_cast<int>(mode));
}

void Viewport::addViewActions(QToolBar& tools) {
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& keys) {
        QAction* action = tools.addAction(icon(name), text);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setToolTip(QStringLiteral("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
        _viewActions << action;
        return action;
    };
    connect(add("fit", tr("Fit to Window"), Qt::Key_F), &QAction::triggered, _canvas, &Canvas::fit);

    const std::array<std::pair<Viewpoint, QString>, 4> viewpoints{{{Viewpoint::Oblique, tr("Oblique View")},
                                                                   {Viewpoint::AlongX, tr("Look Along x")},
                                                                   {Viewpoint::AlongY, tr("Look Along y")},
                                                                   {Viewpoint::AlongZ, tr("Look Along z")}}};
    constexpr std::array icons{"axes", "along-x", "along-y", "along-z"};
    for (int i = 0; i < 4; ++i) {
        QAction* action = add(icons.at(i), viewpoints.at(i).second, QKeySequence("Ctrl+" + QString::number(i)));
        connect(action, &QAction::triggered, this, [this, from = viewpoints.at(i).first] { _canvas->lookFrom(from); });
        _spatialActions << action;
    }

    QAction* seeThrough = add("see-through", tr("See Through Outer Faces"), Qt::Key_T);
    seeThrough->setCheckable(true);
    seeThrough->setChecked(true);
    connect(seeThrough, &QAction::toggled, this, [this](bool on) {
        for (View* view : views())
            view->setSeeThrough(on);
        _secondView.setSeeThrough(on);
    });
    _spatialActions << seeThrough;

    _sideBySide = add("side-by-side", tr("Two Views Side by Side"), Qt::CTRL | Qt::Key_4);
    _sideBySide->setCheckable(true);
    connect(_sideBySide, &QAction::toggled, this, [this] {
        setMode(Mode::Results);
        showSecondView();
    });
}

void Viewport::addMeshCut(QToolBar& tools) {
    auto* plane = new PlaneControl;
    plane->setFixedWidth(220);
    _cutPlane = tools.addWidget(plane);
    _cutMesh = tools.addAction(icon("cut"), tr("Cut Through the Mesh"));
    _cutMesh->setObjectName("cut");
    _cutMesh->setCheckable(true);
    const auto apply = [this, plane] { _meshView.setCut(_cutMesh->isChecked(), plane->axis(), plane->position()); };
    connect(_cutMesh, &QAction::toggled, this, apply);
    connect(plane, &PlaneControl::changed, this, apply);
}

void Viewport::connectResults(Canvas* canvas, ResultsView* view) {
    connect(canvas, &Canvas::handleMoved, view, &ResultsView::moveHandle);
    connect(canvas, &Canvas::clicked, view, [this, view](const Ray& ray) {
        if (mode() == Mode::Results)
            view->probe(ray);
    });
    connect(canvas, &Canvas::cameraMoved, this, [this, canvas] {
        if (split())
            (canvas == _canvas ? _secondCanvas : _canvas)->setPose(canvas->scene().pose());
    });
}

bool Viewport::split() const {
    return _sideBySide->isChecked() && mode() == Mode::Results;
}

void Viewport::showSecondView() {
    if (split() && !_secondCanvas) {
        _secondCanvas = new Canvas;
        _canvases->addWidget(_secondCanvas, 1);
        _secondView.setOptions({.field = _resultsView.options().field == "velocity" ? "pressure" : "velocity"});
        emit secondViewMade(&_secondView);
        connectResults(_secondCanvas, &_secondView);
        connect(&_secondView, &View::changed, this, [this] {
            _secondCanvas->present(_secondView.picture());
            _secondCanvas->setPose(_canvas->scene().pose());
        });
    }
    if (_secondCanvas)
        _secondCanvas->setVisible(split());
    _secondView.setShown(split());
    emit splitChanged();
}

void Viewport::showCurrentView() {
    for (View* view : views())
        view->setShown(view == views().at(_tabs->currentIndex()));
    showSecondView();
    emit modeChanged();
}

void Viewport::present() {
    _canvas->present(views().at(_tabs->currentIndex())->picture());
    for (QAction* action : _spatialActions)
        action->setEnabled(!_canvas->scene().picture().flat);
    _cutMesh->setVisible(mode() == Mode::Mesh && _document.mesh() && !_canvas->scene().picture().flat);
    _cutPlane->setVisible(_cutMesh->isVisible() && _cutMesh->isChecked());
}

void Viewport::pick(const Ray& ray, bool adding) {
    if (mode() != Mode::Geometry)
        return;
    const std::optional<int> face = _geometryView.faceAt(ray);
    if (!adding)
        _document.selection().select(face ? FaceSet{*face} : FaceSet());
    else if (face)
        _document.selection().toggle(*face);
}

void Viewport::offerFaceMenu(const Ray& ray, const QPoint& globalPlace) {
    if (mode() != Mode::Geometry)
        return;
    if (const std::optional<int> face = _geometryView.faceAt(ray);
        face && !_document.selection().selected().contains(*face))
        _document.selection().select({*face});
    emit faceMenuRequested(globalPlace);
}

} // namespace zonda::gui
