#include "gui/document/face_selection.h"

namespace zonda::gui {
namespace {

FaceSet sameFaces(const FaceSet& faces, const GeometryPreview& from, const GeometryPreview& to) {
    FaceSet found;
    for (const int old : faces)
        for (int face = 0; face < std::ssize(to.faces); ++face)
            if (from.faces.at(old).fingerprint.matches(to.faces[face].fingerprint, to.dimension))
                found.insert(face);
    return found;
}

} // namespace

void FaceSelection::select(FaceSet faces) {
    _selected = std::move(faces);
    emit changed();
}

void FaceSelection::toggle(int face) {
    if (_selected.erase(face) == 0)
        _selected.insert(face);
    emit changed();
}

void FaceSelection::hideSelected() {
    _hidden.insert(_selected.begin(), _selected.end());
    select({});
}

void FaceSelection::showAll() {
    _hidden.clear();
    emit changed();
}

void FaceSelection::carryOver(const Geometry* from, const Geometry* to) {
    _hidden = from && to ? sameFaces(_hidden, from->preview, to->preview) : FaceSet();
    select(from && to ? sameFaces(_selected, from->preview, to->preview) : FaceSet());
}

} // namespace zonda::gui
