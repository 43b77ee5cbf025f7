#include "core/meshing/mesher/gmsh_mesher.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/cad/topology.h"
#include "core/geometry/face_groups.h"
#include "core/meshing/layers/surface_faults.h"
#include "core/meshing/mesher/cad_surface.h"
#include "core/meshing/mesher/volume_fill.h"
#include "core/meshing/surface_tidying.h"

#include <algorithm>

namespace zonda {
namespace {

/// Meshes the faces and has them filled. Wherever that goes wrong, it makes the faces finer and starts again.
class CadMesher {
public:
    CadMesher(const ModelSetup& model, const CadModel& cad, const GeometryPreview& geometry, Progress& progress)
        : _model(model), _cad(cad), _geometry(geometry), _progress(progress), _sizes(model.mesh, geometry),
          _periodic(pairPeriodicFaces(geometry, model)) {}

    Mesh mesh() {
        if (!_model.mesh.size)
            _progress.log(Text::tr("The automatic cell size is up to {0:.3g} m, and about {1:.3g} m on the bodies.")
                              .with(_sizes.largest(), _sizes.sizeOnBodies()));
        constexpr int tries = 6, firstWithOtherAlgorithm = 5;
        for (int attempt = 1;; ++attempt) {
            try {
                return fillSurface(surface(attempt >= firstWithOtherAlgorithm), _model, _geometry, _sizes, _progress);
            } catch (const Error& error) {
                const Problem& fault = error.problems().front();
                if (error.failure() != Failure::Meshing || attempt == tries ||
                    (fault.marks.empty() && attempt >= firstWithOtherAlgorithm) || _hopeless)
                    throw;
                _progress.log(Text::tr("{0} Trying again in another way.").with(fault.cause));
                if (fault.marks.empty())
                    attempt = firstWithOtherAlgorithm - 1;
                refineAt(fault.marks);
            }
        }
    }

private:
    static constexpr double spotGrowth = 0.35;

    double sizeAt(const Vec3& point) const {
        const auto alone = [&](const Vec3& at) {
            const double size = _sizes(at), reach = size / spotGrowth, distance = _toSpots(at, reach);
            return distance < reach ? spotGrowth * distance : size;
        };
        double size = alone(point);
        // The two sides of a periodic pair share one mesh, so a refinement reaches across.
        for (const PeriodicFaces& pair : _periodic)
            size = std::min({size, alone(point + pair.shift), alone(point - pair.shift)});
        return size;
    }

    void refineAt(const Marks& marks) {
        constexpr double finer = 0.4;
        for (const auto& [from, to] : marks) {
            _spots.push_back({from, to, to});
            _spotOffsets.push_back(finer * sizeAt((from + to) / 2) / spotGrowth);
        }
        _toSpots = FaceDistance(_spots);
        _toSpots.setOffsets(_spotOffsets);
    }

    SurfaceMesh surface(bool otherAlgorithm) {
        const SizeAt size = [this](const Vec3& point) { return sizeAt(point); };
        CadSurface result;
        try {
            result = meshCadSurface(_cad, _periodic, size, otherAlgorithm, _progress);
        } catch (const std::string& message) {
            throw Error(Failure::Meshing, _model.mesh.place,
                        Text::tr("Gmsh could not mesh the geometry: {0}").with(message + "."), remedy());
        }
        if (result.failedPeriodicPair) {
            _hopeless = true;
            throw notPeriodic(_model.periodic[*result.failedPeriodicPair]);
        }
        if (!result.failedFaces.empty())
            throw unmeshed(result.failedFaces);
        if (_cad.dimension == 3 && std::ranges::count(_cad.imported, true) > 0) {
            SurfaceMesh tidy = result.mesh;
            tidySurface(tidy, leeways(), size);
            if (findCrossings(tidy).empty())
                return tidy;
        }
        return std::move(result.mesh);
    }

    /// Only imported faces are bent. One may vanish if a larger one answers to the same names.
    std::vector<Leeway> leeways() const {
        std::map<std::vector<std::string>, double> largest;
        for (Index face = 0; face < _cad.boundaryCount; ++face) {
            double& area = largest[_geometry.patches[face].names];
            area = std::max(area, _geometry.faces[face].fingerprint.area);
        }
        std::vector<Leeway> leeways(_cad.faces.size(), Leeway::None);
        for (Index face = 0; face < _cad.boundaryCount; ++face)
            leeways[face] = !_cad.imported[face] ? Leeway::Exact
                            : _geometry.faces[face].fingerprint.area < largest[_geometry.patches[face].names]
                                ? Leeway::Vanish
                                : Leeway::Bend;
        for (const PeriodicFaces& pair : _periodic)
            for (std::size_t i = 0; i < pair.images.size(); ++i)
                leeways[pair.images[i]] = leeways[pair.originals[i]] = Leeway::None;
        return leeways;
    }

    static std::string remedy() {
        return Text::tr(
            "Use smaller cells near narrow gaps and tight curves, or repair the geometry in the CAD program.");
    }

    Error unmeshed(const std::vector<Index>& faces) const {
        Shapes shapes;
        for (const Index face : faces)
            shapes.push_back(_cad.faces[face]);
        const Vec3 center = measureOf(shapes.front(), 2).center / _cad.scale;
        return {Failure::Meshing,
                {{_model.mesh.place,
                  Text::tr("{0} of the faces could not be meshed; the first belongs to \"{1}\" and lies about {2}.")
                      .with(faces.size(), nameOfFace(_geometry, faces.front()), pointText(center, 3)),
                  remedy(), false, marksOf(compoundOf(shapes), scalingBy(1 / _cad.scale))}}};
    }

    static Error notPeriodic(const FaceNames& on) {
        return {Failure::Meshing, on.place,
                Text::tr("The meshes of \"{0}\" and \"{1}\" cannot be made to match.").with(on.names[0], on.names[1]),
                Text::tr("A periodic boundary needs two parallel sides of the same shape, split into the same faces.")};
    }

    const ModelSetup& _model;
    const CadModel& _cad;
    const GeometryPreview& _geometry;
    Progress& _progress;
    SizeField _sizes;
    std::vector<PeriodicFaces> _periodic;
    std::vector<FaceDistance::Triangle> _spots; ///< where earlier tries went wrong
    std::vector<double> _spotOffsets;
    FaceDistance _toSpots;
    bool _hopeless = false;
};

} // namespace

Mesh meshWithGmsh(const ModelSetup& model, const CadModel& cad, const GeometryPreview& geometry, Progress& progress) {
    if (!geometry.problems.empty())
        throw Error(Failure::BadInput, geometry.problems);
    return CadMesher(model, cad, geometry, progress).mesh();
}

} // namespace zonda
