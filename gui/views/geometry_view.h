#pragma once

#include "gui/jobs/latest_task.h"
#include "gui/views/skin.h"
#include "gui/views/view.h"

namespace zonda::gui {

class Document;

/// The geometry with its size and its faces coloured by condition. Faces are picked in this view.
class GeometryView : public View {
    Q_OBJECT

public:
    explicit GeometryView(Document& document);

    Picture picture() const override;

    /// Whether it has caught up with the document's geometry; until then nothing can be picked.
    bool ready() const;
    std::optional<int> faceAt(const Ray& ray) const;

    /// Marks the face that a click would pick.
    void setHovered(std::optional<int> face);

    /// Outlines the faces of a table of the case.
    void setEmphasised(const std::string& table);

private:
    void refresh() override;
    void rebuildSkin();

    void addFaces(const FaceSet& faces, QColor colour, double opacity);
    void addConditions(const FaceNaming& naming, const FaceSet& shownFaces);
    void addFaults();
    QString describeSize() const;
    QString describeAbsence() const;

    Document& _document;
    std::shared_ptr<const Geometry> _geometry; ///< that of the skin
    std::shared_ptr<const Skin> _skin;
    Picture _picture;
    std::optional<int> _hovered;
    std::string _emphasised;
    bool _faulty = false; ///< a problem marks a place in the model
    LatestTask _task;
};

} // namespace zonda::gui
