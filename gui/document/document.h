#pragma once

#include "core/meshing/meshing.h"
#include "gui/document/face_selection.h"
#include "gui/document/results.h"

#include <QUndoStack>

#include <functional>

namespace zonda::gui {

/// How something that is derived from the case stands to the case as it now is.
enum class Freshness { Absent, Fresh, Stale };

/// How the case fares on its geometry.
struct GeometryFit {
    std::vector<Problem> problems;
    CellEstimate estimate;
    std::string meshDigest; ///< of the mesh that the case asks for
};

/// The open case with its undo history and problems, and what has been made from it: geometry, mesh and results.
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    const Case& source() const { return _source; }
    QUndoStack& undoStack() { return _undoStack; }
    bool modified() const { return !_undoStack.isClean(); }

    /// The name of its file, or "Untitled".
    QString name() const;

    /// Starts afresh with another case.
    void reset(Case source);

    /// Throws an Error if the file cannot be written.
    void save(const std::filesystem::path& file);

    /// The only way to change the case: one step of the undo history. If `change` throws an Error, nothing changes and
    /// `editRefused` says why.
    bool edit(const QString& description, const std::function<void(Case&)>& change);

    /// All errors and warnings: those of the case itself, and those that jobs have found.
    const std::vector<Problem>& problems() const { return _problems; }
    bool hasErrors() const;

    /// Adds what a failed job has found, until the next edit or job.
    void setJobProblems(std::vector<Problem> problems);

    /// The last geometry that could be built; null if there is none.
    const std::shared_ptr<const Geometry>& geometry() const { return _geometry; }
    const std::shared_ptr<const Mesh>& mesh() const { return _mesh; }
    const std::string& meshDigest() const { return _meshDigest; }
    const CellEstimate& cellEstimate() const { return _fit.estimate; }
    FaceSelection& selection() { return _selection; }
    Results& results() { return _results; }

    Freshness geometryFreshness() const;
    Freshness meshFreshness() const;
    Freshness resultsFreshness() const;

    /// Those of the present case.
    void setGeometry(std::shared_ptr<const Geometry> geometry, GeometryFit fit);
    void setGeometryFailed(std::vector<Problem> problems);
    void setMesh(std::shared_ptr<const Mesh> mesh, std::string digest);

signals:
    void replaced(); ///< by another case; `changed` follows
    void changed();
    void editRefused(const std::vector<zonda::Problem>& problems);
    void geometryChanged();
    void picksFollowed(const QStringList& groups); ///< to where an edit has moved their faces
    void meshChanged();
    void statusChanged(); ///< the problems, or what is stale

private:
    class Change;

    void adopt(const Case& source);
    void check();

    /// True if it changed the case, as part of the last edit.
    bool carryPicksOver(const Geometry& old);

    Case _source;
    QUndoStack _undoStack;
    std::vector<Problem> _problems, _geometryProblems, _jobProblems;
    std::shared_ptr<const Geometry> _geometry;
    GeometryFit _fit;
    std::shared_ptr<const Mesh> _mesh;
    std::string _meshDigest;
    FaceSelection _selection;
    Results _results;
};

} // namespace zonda::gui
