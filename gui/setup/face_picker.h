#pragma once

#include <QObject>
#include <QPoint>

class QMouseEvent;
class QRubberBand;

namespace zonda::gui {

class Document;
class Viewport;

/// Selects many faces at once in the Geometry view: those in a box by Ctrl+drag, and a smooth patch by a double click.
class FacePicker : public QObject {
public:
    FacePicker(Document& document, Viewport& viewport, QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Box, Flood };

    bool stretchBox(const QMouseEvent& event);
    bool finish();
    void selectWithin(const QRectF& box);

    Document& _document;
    Viewport& _viewport;
    QRubberBand* _band;
    Gesture _gesture = Gesture::None;
    QPoint _start;
};

} // namespace zonda::gui
