#pragma once

#include "core/physics/common/coupled_flow.h"
#include "core/physics/coupling/interface.h"
#include "core/physics/coupling/quasi_newton.h"
#include "core/physics/motion/moving_mesh.h"

#include <functional>

namespace zonda {

/// What steady and transient coupling share: the flow, its mesh and what moves it, seen from outside as one module.
class CoupledSystem : public Physics {
public:
    /// `makeFlow` is called once the mesh and its walls are in their initial state.
    struct Parts {
        const Setup& setup;
        const Mesh& mesh;
        std::shared_ptr<Commons> commons;
        std::function<std::unique_ptr<CoupledFlow>()> makeFlow;
        const Archive& saved;
        Progress& progress;
    };

    std::vector<Residual> residuals() const override;
    std::vector<const Field*> allFields(Detail detail) override;
    const std::vector<Field>& fields() override { return _flow->fields(); }
    std::vector<OwnValue> values() override;
    bool measures(const MonitorSetup& monitor) const override;
    bool wantsNewMesh() const override { return _mesh.wantsNewMesh(); }

    void carryOver(Archive& archive, const NodeTransfer& transfer) const override;
    void save(Archive& archive) const override;
    void restore(const Archive& archive) override;

protected:
    CoupledSystem(const Parts& parts, QuasiNewton accelerator);

    /// The root mean square over the wetted points.
    static double sizeOf(const std::vector<Vec3>& vectors);

    const Setup& _setup;
    CouplingSetup _coupling;
    std::shared_ptr<Commons> _commons;
    Interface _interface;
    MovingMesh _mesh;
    std::unique_ptr<CoupledFlow> _flow;
    QuasiNewton _accelerator;
    std::vector<Vec3> _walls; ///< the displacements that the fluid has last been given
    double _iterations = 0;
    double _mismatch = 0;
};

std::unique_ptr<Physics> makeSteadyCoupling(const CoupledSystem::Parts& parts);
std::unique_ptr<Physics> makeTransientCoupling(const CoupledSystem::Parts& parts);

} // namespace zonda
