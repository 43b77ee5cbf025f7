#pragma once

#include "gui/views/geometry_view.h"
#include "gui/views/mesh_view.h"
#include "gui/views/results_view.h"

#include <QWidget>

class QBoxLayout;
class QTabBar;
class QToolBar;

namespace zonda::gui {

class Canvas;

/// The canvas with the views that take turns on it, and the buttons that move its camera.
class Viewport : public QWidget {
    Q_OBJECT

public:
    enum class Mode { Geometry, Mesh, Results };

    explicit Viewport(Document& document);

    Mode mode() const;
    void setMode(Mode mode);

    Canvas& canvas() const { return *_canvas; }
    GeometryView& geometryView() { return _geometryView; }
    MeshView& meshView() { return _meshView; }
    ResultsView& resultsView() { return _resultsView; }

    /// The view and the canvas at the right while there are two side by side; otherwise null.
    ResultsView* secondView() { return split() ? &_secondView : nullptr; }
    Canvas* secondCanvas() const { return split() ? _secondCanvas : nullptr; }

    /// For the View menu.
    const QList<QAction*>& viewActions() const { return _viewActions; }

signals:
    void modeChanged();
    void splitChanged();
    void secondViewMade(zonda::gui::ResultsView* view);
    void faceMenuRequested(const QPoint& globalPlace);

private:
    std::array<View*, 3> views() { return {&_geometryView, &_meshView, &_resultsView}; }
    void addViewActions(QToolBar& tools);
    void addMeshCut(QToolBar& tools);
    void connectResults(Canvas* canvas, ResultsView* view);
    bool split() const;
    void showSecondView();
    void showCurrentView();
    void present();
    void pick(const Ray& ray, bool adding);
    void offerFaceMenu(const Ray& ray, const QPoint& globalPlace);

    Document& _document;
    GeometryView _geometryView;
    MeshView _meshView;
    ResultsView _resultsView, _secondView;
    QTabBar* _tabs;
    Canvas* _canvas;
    Canvas* _secondCanvas = nullptr; ///< made when it is first needed
    QBoxLayout* _canvases;
    QAction *_sideBySide = nullptr, *_cutMesh = nullptr, *_cutPlane = nullptr;
    QList<QAction*> _viewActions;
    QList<QAction*> _spatialActions; ///< those that mean nothing in 2D
};

} // namespace zonda::gui
