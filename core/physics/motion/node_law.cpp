#include "core/physics/motion/node_law.h"

#include "core/mesh/mesh.h"

#include <numeric>

namespace zonda {
namespace {

class NodeLaw final : public Movable {
public:
    NodeLaw(const VaryingVector& law, const TimeSetup& time, const Mesh& fluid)
        : _law(law), _mesh(fluid), _instant(1e-6 * time.step.value_or(1e-3 * time.end.value_or(0))),
          _points(fluid.points.size()) {
        std::iota(_points.begin(), _points.end(), 0);
    }

    const std::vector<Index>& wettedPoints() const override { return _points; }
    bool obeysFluid() const override { return false; }

    std::vector<Vec3> respond(double time, double step, std::span<const Vec3> /*forces*/,
                              double /*accuracy*/) override {
        _trialTime = time + step;
        return at(_trialTime);
    }

    void accept() override { _time = _trialTime; }

    WallMotion motion() const override {
        WallMotion now{at(_time), at(_time + _instant)};
        for (const Index point : _points)
            now.velocities[point] =
                _instant > 0 ? (now.velocities[point] - now.displacements[point]) / _instant : Vec3();
        return now;
    }

    void save(Archive& archive) const override { archive["motion.law_time"] = {_time}; }
    void restore(const Archive& archive) override { _time = archive.at("motion.law_time").at(0); }

private:
    std::vector<Vec3> at(double time) const {
        std::vector<Vec3> displacements;
        for (const Vec3& point : _mesh.points) {
            displacements.push_back(_law(point, time));
            if (_mesh.axisymmetric && point[1] == 0)
                displacements.back()[1] = 0;
        }
        return displacements;
    }

    const VaryingVector& _law;
    const Mesh& _mesh;
    double _instant;
    std::vector<Index> _points;
    double _time = 0, _trialTime = 0;
};

} // namespace

std::unique_ptr<Movable> makeNodeLaw(const VaryingVector& law, const TimeSetup& time, const Mesh& fluid) {
    return std::make_unique<NodeLaw>(law, time, fluid);
}

} // namespace zonda
