#pragma once

#include "gui/document/face_naming.h"

#include <QObject>

namespace zonda::gui {

/// The faces that the user has picked or hidden. They are no part of the case.
class FaceSelection : public QObject {
    Q_OBJECT

public:
    const FaceSet& selected() const { return _selected; }
    const FaceSet& hidden() const { return _hidden; }

    void select(FaceSet faces);
    void toggle(int face);
    void hideSelected();
    void showAll();

    /// Keeps the faces that the new geometry shares with the old one.
    void carryOver(const Geometry* from, const Geometry* to);

signals:
    void changed();

private:
    FaceSet _selected, _hidden;
};

} // namespace zonda::gui
