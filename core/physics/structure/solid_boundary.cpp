#include "core/physics/structure/solid_boundary.h"

#include "core/base/bounds.h"
#include "core/base/joined_sets.h"
#include "core/base/names.h"
#include "core/base/text.h"

#include <Eigen/Eigenvalues>

#include <numbers>

namespace zonda {
namespace {

std::vector<const Facet*> facetsOn(const Mesh& mesh, const FaceNames& on) {
    const std::vector<Index> patches = findPatches(mesh.patches, on);
    std::vector<const Facet*> facets;
    for (const Facet& facet : mesh.facets)
        if (std::ranges::binary_search(patches, facet.patch))
            facets.push_back(&facet);
    return facets;
}

} // namespace

SolidBoundary::SolidBoundary(const QuadraticSpace& space, const StructureSetup& setup)
    : _space(space), _setup(setup), _dimension(space.mesh().dimension),
      _supportOf(_dimension * space.nodeCount(), free) {
    const Mesh& mesh = space.mesh();
    // Where supports meet, the later one decides.
    for (int number = 0; number < std::ssize(setup.supports); ++number)
        for (const Facet* facet : facetsOn(mesh, setup.supports[number].on))
            for (const Index node : space.nodesOf(facet->type, facet->corners()))
                for (int i = 0; i < _dimension; ++i)
                    if (setup.supports[number].fixed[i])
                        _supportOf[_dimension * node + i] = number;
    for (Index node = 0; node < space.nodeCount() && mesh.axisymmetric; ++node)
        if (space.positions()[node][1] == 0)
            _supportOf[2 * node + 1] = axis;

    for (const LoadSetup& load : setup.loads) {
        for (const Facet* facet : facetsOn(mesh, load.on)) {
            std::vector<Sample>& samples = _samples[facet->type];
            for (const WeightedPoint& point :
                 samples.empty() ? fineQuadrature(facet->type) : std::vector<WeightedPoint>())
                samples.push_back({quadraticShape(facet->type, shapeAt(facet->type, point.reference)), point.weight});
            _facets.push_back({&load, &samples, space.nodesOf(facet->type, facet->corners())});
        }
    }
    setTime(0);
}

void SolidBoundary::impose(double time, double share, std::span<double> displacement) const {
    for (Index unknown = 0; unknown < std::ssize(_supportOf); ++unknown)
        if (const int support = _supportOf[unknown]; support != free)
            displacement[unknown] = support == axis
                                        ? 0
                                        : share * _setup.supports[support].displacement[unknown % _dimension](
                                                      _space.positions()[unknown / _dimension], time);
}

std::vector<Vec3> SolidBoundary::reactions(std::span<const double> unbalanced) const {
    std::vector<Vec3> sums(_setup.supports.size());
    for (std::size_t unknown = 0; unknown < _supportOf.size(); ++unknown)
        if (_supportOf[unknown] >= 0)
            sums[_supportOf[unknown]][unknown % _dimension] += unbalanced[unknown];
    return sums;
}

/// A rigid motion is free if it moves no held unknown: a null vector of the sum of their squares.
std::optional<Problem> SolidBoundary::looseness() const {
    JoinedSets pieces(_space.nodeCount());
    for (Index cell = 0; cell < _space.cells().rows(); ++cell)
        for (const Index node : _space.cells().row(cell))
            pieces.join(node, _space.cells().row(cell)[0]);
    const std::vector<int> motions = _space.mesh().axisymmetric ? std::vector{0}
                                     : _dimension == 2          ? std::vector{0, 1, 5}
                                                                : std::vector{0, 1, 2, 3, 4, 5};
    for (const std::vector<Index>& piece : pieces.sets()) {
        Bounds bounds;
        for (const Index node : piece)
            bounds.add(_space.positions()[node]);
        const Vec3 middle = (bounds.min + bounds.max) / 2;
        Eigen::Matrix<double, 6, 6> squares = Eigen::Matrix<double, 6, 6>::Zero();
        for (const Index node : piece) {
            const Eigen::Vector3d arm(((_space.positions()[node] - middle) / bounds.diagonal()).data());
            for (int i = 0; i < _dimension; ++i) {
                Eigen::Matrix<double, 6, 1> moved;
                moved << Eigen::Vector3d::Unit(i), arm.cross(Eigen::Vector3d::Unit(i));
                if (isHeld(_dimension * node + i))
                    squares += moved * moved.transpose();
            }
        }
        const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(squares(motions, motions));
        if (solver.eigenvalues()[0] > 1e-13 * squares.trace())
            continue;
        const auto slides = std::ranges::find_if(motions, [&](int m) { return m < 3 && squares(m, m) == 0; });
        const std::string place = pointText(middle, _dimension);
        return Problem{
            _setup.supports.empty() ? _setup.place : _setup.supports.front().on.place,
            slides == motions.end()
                ? Text::tr("The supports leave the solid near {0} m free to turn, so it has no static state.")
                      .with(place)
                : Text::tr("The supports leave the solid near {0} m free to move along {1}, so it has no static state.")
                      .with(place, "xyz"[*slides]),
            Text::tr("Hold more faces or more directions, or make the run transient."),
            false,
            {{middle, middle}}};
    }
    return std::nullopt;
}

void SolidBoundary::setTime(double time) {
    for (LoadedFacet& facet : _facets) {
        const LoadSetup& load = *facet.setup;
        const VaryingVector value = load.traction.value_or(VaryingVector{{load.pressure.value_or(Varying())}});
        if (_time && (*_time == time || !value.variesInTime()))
            continue;
        facet.loads.clear();
        for (const Sample& sample : *facet.samples) {
            Vec3 position;
            for (std::size_t a = 0; a < facet.nodes.size(); ++a)
                position += sample.shape.value[a] * _space.positions()[facet.nodes[a]];
            facet.loads.push_back(value(position, time));
        }
    }
    _time = time;
}

/// A dead load sees the initial places.
std::vector<Vec3> SolidBoundary::placesOf(const LoadedFacet& facet, std::span<const double> displacement) const {
    std::vector<Vec3> places;
    for (const Index node : facet.nodes) {
        places.push_back(_space.positions()[node]);
        for (int i = 0; i < _dimension && facet.setup->pressure; ++i)
            places.back()[i] += displacement[_dimension * node + i];
    }
    return places;
}

std::vector<Vec3> SolidBoundary::forcesOn(const LoadedFacet& facet, const std::vector<Vec3>& places) const {
    std::vector<Vec3> forces(places.size());
    for (std::size_t q = 0; q < facet.loads.size(); ++q) {
        const auto& [shape, weight] = (*facet.samples)[q];
        Vec3 position, along, across(0, 0, _dimension == 2 ? 1 : 0);
        for (std::size_t a = 0; a < places.size(); ++a) {
            position += shape.value[a] * places[a];
            along += shape.derivative[a][0] * (places[a] - places[0]);
            across += shape.derivative[a][1] * (places[a] - places[0]);
        }
        const double ring = _space.mesh().axisymmetric ? 2 * std::numbers::pi * position[1] : 1;
        const Vec3 area = weight * ring * cross(along, across);
        const Vec3 force = facet.setup->pressure ? -facet.loads[q][0] * area : norm(area) * facet.loads[q];
        for (std::size_t a = 0; a < places.size(); ++a)
            forces[a] += shape.value[a] * force;
    }
    return forces;
}

void SolidBoundary::subtractLoads(std::span<const double> displacement, double share,
                                  std::span<double> residual) const {
    for (const LoadedFacet& facet : _facets) {
        const std::vector<Vec3> forces = forcesOn(facet, placesOf(facet, displacement));
        for (std::size_t a = 0; a < forces.size(); ++a)
            for (int i = 0; i < _dimension; ++i)
                residual[_dimension * facet.nodes[a] + i] -= share * forces[a][i];
    }
}

/// The forces are quadratic in the places, so central differences of any length are exact.
void SolidBoundary::subtractLoadStiffness(std::span<const double> displacement, double share,
                                          SparseMatrix<ScalarEntry>& matrix) const {
    for (const LoadedFacet& facet : _facets) {
        const std::vector<Vec3> places = placesOf(facet, displacement);
        const double length = norm(places[1] - places[0]);
        for (Index moved = 0; moved < _dimension * std::ssize(places) && facet.setup->pressure; ++moved) {
            std::vector<Vec3> ahead = places, behind = places;
            ahead[moved / _dimension][moved % _dimension] += length;
            behind[moved / _dimension][moved % _dimension] -= length;
            const std::vector<Vec3> more = forcesOn(facet, ahead), less = forcesOn(facet, behind);
            const Index column = _dimension * facet.nodes[moved / _dimension] + moved % _dimension;
            for (std::size_t a = 0; a < places.size(); ++a) {
                for (int i = 0; i < _dimension; ++i) {
                    const double half = share * (more[a][i] - less[a][i]) / (4 * length);
                    matrix.at(_dimension * facet.nodes[a] + i, column).value -= half;
                    matrix.at(column, _dimension * facet.nodes[a] + i).value -= half;
                }
            }
        }
    }
}

} // namespace zonda
