#include "gui/setup/face_picker.h"

#include "core/geometry/face_measures.h"
#include "gui/document/document.h"
#include "gui/views/canvas.h"
#include "gui/views/viewport.h"

#include <QApplication>
#include <QMouseEvent>
#include <QRubberBand>

namespace zonda::gui {

FacePicker::FacePicker(Document& document, Viewport& viewport, QObject* parent)
    : QObject(parent), _document(document), _viewport(viewport),
      _band(new QRubberBand(QRubberBand::Rectangle, &viewport.canvas())) {
    _band->hide();
    viewport.canvas().installEventFilter(this);
}

bool FacePicker::eventFilter(QObject*, QEvent* event) {
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    if (!mouse)
        return false;
    if (event->type() == QEvent::MouseMove)
        return stretchBox(*mouse);
    if (event->type() == QEvent::MouseButtonRelease)
        return finish();
    _start = mouse->pos();
    _gesture = Gesture::None;
    if (mouse->button() != Qt::LeftButton || _viewport.mode() != Viewport::Mode::Geometry)
        return false;
    if (event->type() == QEvent::MouseButtonDblClick)
        _gesture = Gesture::Flood;
    else if (mouse->modifiers().testFlag(Qt::ControlModifier))
        _gesture = Gesture::Box;
    return false;
}

bool FacePicker::stretchBox(const QMouseEvent& event) {
    const bool dragged = (event.pos() - _start).manhattanLength() >= QApplication::startDragDistance();
    if (_gesture == Gesture::Flood && dragged)
        _gesture = Gesture::None;
    if (_gesture != Gesture::Box)
        return false;
    _band->setGeometry(QRect(_start, event.pos()).normalized());
    _band->setVisible(dragged);
    return true;
}

bool FacePicker::finish() {
    const Gesture gesture = std::exchange(_gesture, Gesture::None);
    const bool boxed = _band->isVisible();
    _band->hide();
    if (!_viewport.geometryView().ready())
        return false;
    if (boxed) {
        selectWithin(_band->geometry());
        return true;
    }
    if (gesture != Gesture::Flood)
        return false;
    const std::optional<int> face = _viewport.geometryView().faceAt(_viewport.canvas().scene().rayThrough(_start));
    if (!face)
        return false;
    FaceSelection& selection = _document.selection();
    FaceSet faces = FaceGraph(_document.geometry()->preview).smoothPatch(*face, selection.hidden());
    faces.insert(selection.selected().begin(), selection.selected().end());
    selection.select(std::move(faces));
    return true;
}

void FacePicker::selectWithin(const QRectF& box) {
    const auto isInBox = [&](const Vec3& point) { return box.contains(_viewport.canvas().scene().project(point)); };
    const std::vector<PreviewFace>& all = _document.geometry()->preview.faces;
    FaceSelection& selection = _document.selection();
    FaceSet faces = selection.selected();
    for (int face = 0; face < std::ssize(all); ++face)
        if (!selection.hidden().contains(face) && std::ranges::all_of(all[face].points, isInBox))
            faces.insert(face);
    selection.select(std::move(faces));
}

} // namespace zonda::gui
