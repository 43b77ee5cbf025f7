#include "core/fem/sampling.h"
#include "core/linear/communicator.h"
#include "core/run/monitor.h"

#include <map>

// The monitors that sum over named faces: force and surface.

namespace zonda {
namespace {

class ForceMonitor final : public Monitor {
public:
    explicit ForceMonitor(const MonitorContext& context)
        : Monitor(context.monitor.name), _mesh(context.mesh), _facets(context.facets()), _field(context.field("force")),
          _origin(context.monitor.origin) {
        const MonitorSetup& monitor = context.monitor;
        const bool plane = context.plane();
        // In the plane, only fx, fy and mz can differ from zero.
        const auto addOutputs = [&](const std::string& prefix, bool moment, double scale, const std::string& unit) {
            for (int axis = 0; axis < 3; ++axis)
                if (!plane || moment == (axis == 2)) {
                    addLabel(prefix + "xyz"[axis], unit);
                    _outputs.push_back({moment, axis, scale});
                }
        };
        addOutputs("f", false, 1, plane ? "N/m" : "N");
        addOutputs("m", true, 1, plane ? "N m/m" : "N m");
        if (monitor.speed && monitor.area) {
            const double density = monitor.density.value_or(context.setup.fluid.density);
            const double reference = density * *monitor.speed * *monitor.speed * *monitor.area / 2;
            addOutputs("c", false, reference, "");
            if (monitor.length)
                addOutputs("cm", true, reference * *monitor.length, "");
        }
    }

    void measure(const FieldSet& fields, double /*time*/, std::vector<double>& values) override {
        Vec3 force;
        Vec3 moment;
        for (const Index f : _facets) {
            const auto corners = _mesh.facets[f].corners();
            for (Index k = 0; k < std::ssize(corners); ++k) {
                Vec3 share = vectorAt(*fields[_field], 4 * f + k);
                Vec3 position = _mesh.points[corners[k]];
                if (_mesh.axisymmetric) {
                    // Round the ring, what remains is a force along the axis and the torque of the swirl.
                    moment[0] += position[1] * share[2];
                    share = {share[0], 0, 0};
                    position[1] = 0;
                }
                force += share;
                moment += cross(position - _origin, share);
            }
        }
        Communicator::sum(force);
        Communicator::sum(moment);
        for (const Output& output : _outputs)
            values.push_back((output.moment ? moment : force)[output.axis] / output.reference);
    }

private:
    struct Output {
        bool moment = false;
        int axis = 0;
        double reference = 1;
    };

    const Mesh& _mesh;
    std::vector<Index> _facets;
    std::size_t _field;
    Vec3 _origin;
    std::vector<Output> _outputs;
};

class SurfaceMonitor final : public Monitor {
public:
    explicit SurfaceMonitor(const MonitorContext& context)
        : Monitor(context.monitor.name), _components(reportedComponents(context.fields, context.mesh)),
          _velocity(context.field("velocity")), _density(context.setup.fluid.density) {
        std::map<Index, Share> shares;
        for (const Index f : context.facets()) {
            const Facet& facet = context.mesh.facets[f];
            for (const CellPoint& point : integrationPoints(context.mesh, facet.type, facet.corners())) {
                _area += point.weight;
                for (int k = 0; k < cornerCount(facet.type); ++k) {
                    Share& share = shares[facet.points[k]];
                    share.area += point.shape[k] * point.weight;
                    share.outward += point.shape[k] * point.weight * point.normal;
                }
            }
        }
        _shares.assign(shares.begin(), shares.end());
        _area = Communicator::sum(_area);
        if (_area == 0)
            throw Error(Failure::BadInput, {facesOnAxis(context.monitor)});

        addLabel("area", context.plane() ? "m^2/m" : "m^2");
        addLabel("flow_rate", context.plane() ? "m^3/s/m" : "m^3/s");
        addLabel("mass_flow", context.plane() ? "kg/s/m" : "kg/s");
        for (const Component& component : _components)
            addLabel(component.name, component.unit);
    }

    void measure(const FieldSet& fields, double /*time*/, std::vector<double>& values) override {
        double flowRate = 0;
        for (const auto& [point, share] : _shares)
            flowRate += dot(vectorAt(*fields[_velocity], point), share.outward);
        flowRate = Communicator::sum(flowRate);
        values.insert(values.end(), {_area, flowRate, _density * flowRate});

        for (const Component& component : _components) {
            double sum = 0;
            for (const auto& [point, share] : _shares)
                sum += share.area * component.at(fields, point);
            values.push_back(Communicator::sum(sum) / _area);
        }
    }

private:
    /// The integrals of a point's shape function, and of it times the normal.
    struct Share {
        double area = 0;
        Vec3 outward;
    };

    std::vector<Component> _components;
    std::size_t _velocity;
    double _density;
    double _area = 0;
    std::vector<std::pair<Index, Share>> _shares;
};

} // namespace

std::unique_ptr<Monitor> makeForceMonitor(const MonitorContext& context) {
    return std::make_unique<ForceMonitor>(context);
}

std::unique_ptr<Monitor> makeSurfaceMonitor(const MonitorContext& context) {
    return std::make_unique<SurfaceMonitor>(context);
}

} // namespace zonda
