#include "core/fem/sampling.h"
#include "core/physics/structure/solid_cells.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <numeric>

namespace zonda {
namespace {

Vec3 referenceCorner(CellType type, int corner) {
    if (isSimplex(type))
        return {corner == 1 ? 1.0 : 0.0, corner == 2 ? 1.0 : 0.0, corner == 3 ? 1.0 : 0.0};
    if (type == CellType::Prism)
        return referenceCorner(CellType::Triangle, corner % 3) + Vec3(0, 0, corner < 3 ? -1 : 1);
    return type == CellType::Pyramid && corner == 4 ? Vec3(0, 0, 1) : boxCorner(corner);
}

} // namespace

/// The state at a sample. The numbers named `hoop` are the zz entries of a 2D solid's tensors.
template <int D>
struct SolidCells::Strained {
    using Tensor = Eigen::Matrix<double, D, D>;
    using Vector = Eigen::Matrix<double, D, 1>;

    Strained(const Cell& of, const Sample& at, std::span<const double> displacement) : cell(of), sample(at) {
        for (int axis = 0; axis < D; ++axis)
            dual.row(axis) = Eigen::Map<const Vector>(sample.dual[axis].data());
        const auto [slope, hoop] = gradientOf(displacement);
        f = Tensor::Identity() + slope;
        hoopF = 1 + hoop;
        strain = (slope + slope.transpose() + slope.transpose() * slope) / 2;
        hoopStrain = hoop + hoop * hoop / 2;
    }

    Eigen::Map<const Vector> derivative(std::size_t a) const {
        return Eigen::Map<const Vector>(sample.shape->derivative[a].data());
    }

    std::pair<Tensor, double> gradientOf(std::span<const double> field) const {
        Tensor alongAxes = Tensor::Zero();
        double radial = 0;
        for (std::size_t a = 0; a < cell.nodes.size(); ++a) {
            const Eigen::Map<const Vector> value(&field[D * cell.nodes[a]]);
            alongAxes += value * derivative(a).transpose();
            radial += sample.shape->value[a] * value[1];
        }
        return {alongAxes * dual, radial * sample.inverseRadius};
    }

    void addRate(double time, std::span<const double> velocity) {
        const auto [slope, hoop] = gradientOf(velocity);
        strain += time / 2 * (f.transpose() * slope + slope.transpose() * f);
        hoopStrain += time * hoopF * hoop;
    }

    double swelling() const { return cell.lambda * (strain.trace() + hoopStrain); }
    Tensor stress() const { return swelling() * Tensor::Identity() + 2 * cell.mu * strain; }
    double hoopStress() const { return swelling() + 2 * cell.mu * hoopStrain; }
    double volumeRatio() const { return f.determinant() * hoopF; }

    const Cell& cell;
    const Sample& sample;
    Tensor dual, f, strain;
    double hoopF = 1, hoopStrain = 0;
};

SolidCells::SolidCells(const QuadraticSpace& space, const StructureSetup& setup)
    : _space(space), _stiffnessDamping(setup.stiffnessDamping), _mass(space.pattern()), _volumes(space.nodeCount()) {
    const Mesh& mesh = space.mesh();
    std::vector<const SolidSetup*> materials(mesh.regions.size());
    for (const SolidSetup& solid : setup.solids)
        for (const Index region : findRegions(mesh.regions, solid.region, solid.place))
            materials[region] = &solid;
    for (const CellBlock& block : mesh.blocks)
        addBlock(block, materials);

    const int parts = partsFor(_cells.size(), 128);
    for (int index = 0; index < parts; ++index) {
        Part& part = _parts.emplace_back(Part{partOf(space.nodeCount(), index, parts)});
        for (Index cell = 0; cell < std::ssize(_cells); ++cell)
            if (std::ranges::any_of(_cells[cell].nodes, [&](Index node) { return part.nodes.contains(node); }))
                part.cells.push_back(cell);
    }
}

void SolidCells::addBlock(const CellBlock& block, const std::vector<const SolidSetup*>& materials) {
    using Rule = std::vector<std::pair<WeightedPoint, const QuadraticShape*>>;
    const Mesh& mesh = _space.mesh();
    const auto withShapes = [&](const std::vector<WeightedPoint>& points) {
        Rule rule;
        for (const WeightedPoint& point : points)
            rule.emplace_back(point,
                              &_shapes.emplace_back(quadraticShape(block.type, shapeAt(block.type, point.reference))));
        return rule;
    };
    // A little way in, since neither a pyramid's apex nor the axis has a gradient.
    std::vector<WeightedPoint> corners(cornerCount(block.type));
    for (int a = 0; a < std::ssize(corners); ++a)
        corners[a].reference = (1 - 1e-6) * referenceCorner(block.type, a) + 1e-6 * referenceCentre(block.type);
    const Rule inside = withShapes(gradientQuadrature(block.type)), atCorners = withShapes(corners),
               fine = withShapes(fineQuadrature(block.type));

    for (Index index = 0; index < block.size(); ++index) {
        const SolidSetup& material = *materials[block.regions[index]];
        const double mu = material.young / (2 * (1 + material.poisson));
        Cell& cell = _cells.emplace_back(Cell{_space.cells().row(static_cast<Index>(_cells.size())), block.cell(index),
                                              2 * mu * material.poisson / (1 - 2 * material.poisson), mu});
        const auto sampleAt = [&](const Rule::value_type& entry) {
            const CellPoint point = pointAt(mesh, block.type, cell.corners, entry.first.reference);
            Sample sample{
                entry.second, {}, entry.first.weight * point.weight, mesh.axisymmetric ? 1 / point.position[1] : 0};
            Eigen::Matrix3d jacobian = Eigen::Matrix3d::Zero();
            jacobian(2, 2) = mesh.dimension == 2 ? 1 : 0;
            const ShapeValues linear = shapeAt(block.type, entry.first.reference);
            for (std::size_t a = 1; a < cell.corners.size(); ++a)
                jacobian += Eigen::Vector3d((mesh.points[cell.corners[a]] - mesh.points[cell.corners[0]]).data()) *
                            Eigen::RowVector3d(linear.derivative[a].data());
            const Eigen::Matrix3d inverse = jacobian.inverse();
            for (int axis = 0; axis < 3; ++axis)
                sample.dual[axis] = {inverse(axis, 0), inverse(axis, 1), inverse(axis, 2)};
            return sample;
        };
        std::ranges::transform(inside, std::back_inserter(cell.samples), sampleAt);
        std::ranges::transform(atCorners, std::back_inserter(cell.cornerSamples), sampleAt);

        const auto count = static_cast<Index>(cell.nodes.size());
        Eigen::MatrixXd products = Eigen::MatrixXd::Zero(count, count);
        for (const auto& [point, shape] : fine) {
            const Eigen::Map<const Eigen::VectorXd> values(shape->value.data(), count);
            const double weight = point.weight * pointAt(mesh, block.type, cell.corners, point.reference).weight;
            products.noalias() += weight * values * values.transpose();
        }
        for (Index a = 0; a < count; ++a) {
            _volumes[cell.nodes[a]] += products.col(a).sum();
            for (Index b = 0; b < count; ++b)
                _mass.at(cell.nodes[a], cell.nodes[b]).value += material.density * products(a, b);
        }
    }
}

/// Calls `visit(dimension, cell, part)`, with the dimension as a type.
template <class Visit>
void SolidCells::forEachCell(const Visit& visit) const {
    forEachPart(static_cast<int>(_parts.size()), [&](int part) {
        for (const Index cell : _parts[part].cells) {
            if (_space.mesh().dimension == 2)
                visit(std::integral_constant<int, 2>(), _cells[cell], part);
            else
                visit(std::integral_constant<int, 3>(), _cells[cell], part);
        }
    });
}

bool SolidCells::forces(std::span<const double> displacement, std::span<const double> velocity,
                        std::span<double> result) const {
    fillZero(result);
    std::vector<char> inverted(_parts.size());
    forEachCell([&]<int D>(std::integral_constant<int, D>, const Cell& cell, int part) {
        using State = Strained<D>;
        for (const Sample& sample : cell.samples) {
            State state(cell, sample, displacement);
            if (!(state.volumeRatio() > 0))
                inverted[part] = 1;
            if (_stiffnessDamping > 0 && !velocity.empty())
                state.addRate(_stiffnessDamping, velocity);
            const typename State::Tensor flux = sample.weight * state.f * state.stress() * state.dual.transpose();
            const double hoop = sample.weight * sample.inverseRadius * state.hoopF * state.hoopStress();
            for (std::size_t a = 0; a < cell.nodes.size(); ++a) {
                if (!_parts[part].nodes.contains(cell.nodes[a]))
                    continue;
                Eigen::Map<typename State::Vector> force(&result[D * cell.nodes[a]]);
                force += flux * state.derivative(a);
                force[1] += hoop * sample.shape->value[a];
            }
        }
    });
    return std::ranges::count(inverted, 1) == 0;
}

void SolidCells::tangent(std::span<const double> displacement, double onMaterial, double onStress,
                         SparseMatrix<ScalarEntry>& matrix) const {
    fillZero(matrix.entries);
    forEachCell([&]<int D>(std::integral_constant<int, D>, const Cell& cell, int part) {
        using Tensor = typename Strained<D>::Tensor;
        using Vector = typename Strained<D>::Vector;
        const std::size_t count = cell.nodes.size();
        std::array<Tensor, maxQuadraticNodes*(maxQuadraticNodes + 1) / 2> lower;
        std::fill_n(lower.begin(), count * (count + 1) / 2, Tensor::Zero());
        for (const Sample& sample : cell.samples) {
            const Strained<D> state(cell, sample, displacement);
            const double lambda = onMaterial * sample.weight * cell.lambda, mu = onMaterial * sample.weight * cell.mu;
            const Tensor stress = onStress * sample.weight * state.stress(), stretch = state.f * state.f.transpose();
            const double hoop = (2 * mu * state.hoopF * state.hoopF + onStress * sample.weight * state.hoopStress()) *
                                sample.inverseRadius * sample.inverseRadius;
            const std::array<double, maxQuadraticNodes>& values = sample.shape->value;
            std::array<Vector, maxQuadraticNodes> slope, turned, swelling;
            for (std::size_t a = 0, pair = 0; a < count; ++a) {
                slope[a] = state.dual.transpose() * state.derivative(a);
                swelling[a] = turned[a] = state.f * slope[a];
                swelling[a][1] += state.hoopF * values[a] * sample.inverseRadius;
                const Vector pull = stress * slope[a];
                for (std::size_t b = 0; b <= a; ++b, ++pair) {
                    lower[pair] += lambda * swelling[a] * swelling[b].transpose() +
                                   mu * (turned[b] * turned[a].transpose() + slope[a].dot(slope[b]) * stretch);
                    lower[pair].diagonal().array() += pull.dot(slope[b]);
                    lower[pair](1, 1) += hoop * values[a] * values[b];
                }
            }
        }
        const Pattern& nodes = *_space.pattern();
        for (std::size_t a = 0; a < count; ++a) {
            const Index node = cell.nodes[a];
            for (std::size_t b = 0; b < count && _parts[part].nodes.contains(node); ++b) {
                const Tensor block = b <= a ? lower[a * (a + 1) / 2 + b] : lower[b * (b + 1) / 2 + a].transpose();
                const Index slot = nodes.find(node, cell.nodes[b]) - nodes.rowStart[node];
                for (int i = 0; i < D; ++i)
                    for (int j = 0; j < D; ++j)
                        matrix.entries[matrix.pattern->rowStart[D * node + i] + D * slot + j].value += block(i, j);
            }
        }
    });
}

std::vector<SolidCells::Stress> SolidCells::stresses(std::span<const double> displacement) const {
    std::vector<Stress> sums(_space.mesh().points.size());
    std::vector<int> counts(sums.size());
    forEachCell([&]<int D>(std::integral_constant<int, D>, const Cell& cell, int part) {
        for (std::size_t a = 0; a < cell.corners.size(); ++a) {
            if (!_parts[part].nodes.contains(cell.nodes[a]))
                continue;
            const Strained<D> state(cell, cell.cornerSamples[a], displacement);
            Eigen::Matrix3d s = Eigen::Matrix3d::Zero();
            s(2, 2) = state.hoopF * state.hoopF * state.hoopStress();
            s.topLeftCorner<D, D>() = state.f * state.stress() * state.f.transpose();
            const Stress here{s(0, 0), s(1, 1), s(2, 2), s(0, 1), s(1, 2), s(0, 2)};
            for (std::size_t c = 0; c < here.size(); ++c)
                sums[cell.corners[a]][c] += here[c] / state.volumeRatio();
            ++counts[cell.corners[a]];
        }
    });
    for (std::size_t point = 0; point < sums.size(); ++point)
        for (double& component : sums[point])
            component /= counts[point];
    return sums;
}

double SolidCells::strainEnergy(std::span<const double> displacement) const {
    std::vector<double> energies(_cells.size());
    forEachCell([&]<int D>(std::integral_constant<int, D>, const Cell& cell, int part) {
        if (!_parts[part].nodes.contains(cell.nodes[0]))
            return;
        for (const Sample& sample : cell.samples) {
            const Strained<D> state(cell, sample, displacement);
            energies[&cell - _cells.data()] +=
                sample.weight / 2 *
                (state.stress().cwiseProduct(state.strain).sum() + state.hoopStress() * state.hoopStrain);
        }
    });
    return Communicator::sum(std::accumulate(energies.begin(), energies.end(), 0.0));
}

double vonMises(const SolidCells::Stress& s) {
    const Vec3 differences(s[0] - s[1], s[1] - s[2], s[2] - s[0]), shears(s[3], s[4], s[5]);
    return std::sqrt(dot(differences, differences) / 2 + 3 * dot(shears, shears));
}

} // namespace zonda
