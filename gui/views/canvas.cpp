#include "gui/views/canvas.h"

#include "gui/views/annotations.h"
#include "gui/views/vtk_widget.h"

#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>

namespace zonda::gui {
namespace {

constexpr double dragThreshold = 5; // pixels that a click may wander
constexpr double handleReach = 10;

class AnnotationLayer : public QWidget {
public:
    AnnotationLayer(const Scene& scene, QWidget* parent) : QWidget(parent), _scene(scene) {}

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        paintAnnotations(painter, rect(), _scene);
    }

private:
    const Scene& _scene;
};

} // namespace

Canvas::Canvas(QWidget* parent)
    : QWidget(parent), _rendering(new VtkWidget(_scene.renderer(), this)),
      _annotations(new AnnotationLayer(_scene, this)) {
    _rendering->setAttribute(Qt::WA_TransparentForMouseEvents);
    _annotations->setAttribute(Qt::WA_TransparentForMouseEvents);
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(280, 180);
    followTheme();
}

Canvas::~Canvas() {
    delete _rendering; // frees the scene's buffers while the scene and the context both exist
}

void Canvas::present(Picture picture) {
    _scene.setPixelRatio(devicePixelRatioF());
    _scene.show(std::move(picture));
    redraw();
}

void Canvas::lookFrom(Viewpoint viewpoint) {
    _scene.lookFrom(viewpoint);
    showCameraMove();
}

void Canvas::fit() {
    _scene.fitAgain();
    showCameraMove();
}

void Canvas::setPose(const Pose& pose) {
    _scene.setPose(pose);
    redraw();
}

QImage Canvas::image() {
    QImage result = _rendering->grabFramebuffer().convertToFormat(QImage::Format_RGB32);
    result.setDevicePixelRatio(devicePixelRatioF());
    QPainter painter(&result);
    painter.setFont(font());
    paintAnnotations(painter, rect(), _scene);
    return result;
}

void Canvas::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::StyleChange)
        followTheme();
}

void Canvas::followTheme() {
    _scene.setDark(QGuiApplication::palette().window().color().lightness() < 128);
    redraw();
}

void Canvas::resizeEvent(QResizeEvent*) {
    _scene.resize(size());
    _rendering->resize(size());
    _annotations->resize(size());
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    _lastPlace = event->position();
    _dragging = false;
    _held = event->button() == Qt::LeftButton ? handleAt(_lastPlace) : std::nullopt;
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton) {
        setCursor(handleAt(event->position()) ? Qt::SizeAllCursor : Qt::ArrowCursor);
        emit hovered(_scene.rayThrough(event->position()));
        return;
    }
    const QPointF drag = event->position() - _lastPlace;
    _dragging = _dragging || drag.manhattanLength() > dragThreshold;
    if (!_dragging)
        return;
    if (_held) {
        const Vec3 shift = _scene.rayThrough(event->position()).from - _scene.rayThrough(_lastPlace).from;
        emit handleMoved(_held->handle, _held->place + shift);
        return;
    }
    if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier))
        _scene.turn(drag);
    else
        _scene.pan(drag);
    _lastPlace = event->position();
    showCameraMove();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (_dragging)
        return;
    const Ray ray = _scene.rayThrough(event->position());
    if (event->button() == Qt::LeftButton)
        emit clicked(ray, event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
    else if (event->button() == Qt::RightButton)
        emit menuRequested(ray, event->globalPosition().toPoint());
}

void Canvas::wheelEvent(QWheelEvent* event) {
    _scene.zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    showCameraMove();
}

void Canvas::leaveEvent(QEvent*) {
    emit left();
}

std::optional<Marker> Canvas::handleAt(const QPointF& place) const {
    for (const Marker& marker : _scene.picture().markers)
        if (marker.handle >= 0 && QLineF(_scene.project(marker.place), place).length() < handleReach)
            return marker;
    return std::nullopt;
}

void Canvas::showCameraMove() {
    redraw();
    emit cameraMoved();
}

void Canvas::redraw() {
    _rendering->update();
    _annotations->update();
}

} // namespace zonda::gui
