#include "core/base/bounds.h"
#include "core/linear/communicator.h"
#include "core/physics/two_phase/surface_profile.h"
#include "core/run/monitor.h"

namespace zonda {
namespace {

/// The highest place on a vertical at which liquid gives way to gas, and the height that the liquid on it would fill.
class GaugeMonitor final : public Monitor {
public:
    explicit GaugeMonitor(const MonitorContext& context)
        : Monitor(context.monitor.name), _liquid(context.field("liquid")),
          _up(-1 * unitOrZero(context.setup.flow.value_or(FlowSetup()).gravity)) {
        Bounds domain = Bounds::of(context.mesh.points);
        const Vec3& at = context.monitor.at;
        const double reach = domain.diagonal() + domain.distanceTo(at);
        _stencils = stencilsAlong(context.mesh, at - reach * _up, at + reach * _up);
        if (_stencils.empty())
            throw Error(Failure::BadInput, {gaugeOutside(context.monitor)});
        // The vertical may pass through a body.
        for (std::size_t k = 1; k < _stencils.size(); ++k) {
            const Vec3 middle = (_stencils[k - 1].position + _stencils[k].position) / 2;
            _lengths.push_back(stencilAt(context.mesh, middle) ? height(k) - height(k - 1) : 0);
        }
        addLabel("level", "m");
        addLabel("depth", "m");
    }

    void measure(const FieldSet& fields, double /*time*/, std::vector<double>& values) override {
        const std::vector<double>& liquid = fields[_liquid]->values;
        // The logit is linear across the surface, and so finds it within a cell.
        const auto logit = [&](std::size_t k) { return _stencils[k]([&](Index p) { return logitOf(liquid[p]); }); };
        double level = height(0), depth = 0, below = logit(0);
        for (std::size_t k = 1; k < _stencils.size(); ++k) {
            const double above = logit(k), length = _lengths[k - 1];
            if (below > 0 || above > 0)
                level = above > 0 ? height(k) : height(k - 1) + length * below / (below - above);
            depth +=
                length * (std::abs(below - above) > 1e-6 ? (liquidHead(below) - liquidHead(above)) / (below - above)
                                                         : liquidShare(below));
            below = above;
        }
        values.insert(values.end(), {Communicator::max(level), Communicator::sum(depth)});
    }

private:
    double height(std::size_t station) const { return dot(_stencils[station].position, _up); }

    std::size_t _liquid;
    Vec3 _up;
    std::vector<Stencil> _stencils;
    std::vector<double> _lengths; ///< within the fluid, from each station to the next
};

} // namespace

std::unique_ptr<Monitor> makeGaugeMonitor(const MonitorContext& context) {
    return std::make_unique<GaugeMonitor>(context);
}

} // namespace zonda
