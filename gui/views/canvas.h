#pragma once

#include "gui/views/scene.h"

#include <QWidget>

namespace zonda::gui {

class VtkWidget;

/// A scene on the screen with its annotations. Dragging moves the camera or a marker; clicks are passed on as lines of
/// sight.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(QWidget* parent = nullptr);
    ~Canvas() override;

    const Scene& scene() const { return _scene; }
    void present(Picture picture);
    void lookFrom(Viewpoint viewpoint);
    void fit();
    void setPose(const Pose& pose);

    /// What is on the screen, annotations included.
    QImage image();

signals:
    void clicked(const zonda::gui::Ray& ray, bool adding);
    void hovered(const zonda::gui::Ray& ray);
    void left();
    void cameraMoved();
    void handleMoved(int handle, const zonda::Vec3& place);
    void menuRequested(const zonda::gui::Ray& ray, const QPoint& globalPlace);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void followTheme();
    void redraw();
    void showCameraMove();
    std::optional<Marker> handleAt(const QPointF& place) const;

    Scene _scene;
    VtkWidget* _rendering;
    QWidget* _annotations;
    QPointF _lastPlace;
    bool _dragging = false;
    std::optional<Marker> _held;
};

} // namespace zonda::gui
