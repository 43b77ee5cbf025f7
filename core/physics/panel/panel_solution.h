#pragma once

#include "core/physics/boundary_layer/wall_state.h"
#include "core/physics/panel/interaction.h"

namespace zonda {

/// The flow round the bodies in one stream, with their boundary layers if they have any. All is per unit density.
class PanelSolution {
public:
    /// A point of a body's outline. The speed and the shear are positive along the outline.
    struct Surface {
        double speed = 0;
        WallState layer;
        bool attached = true;
    };
    /// On a panel, or on the base, which comes last.
    struct Load {
        Vec3 place;
        double arc = 0;
        Vec3 pressure, friction;
    };

    /// The system and the basis must outlive this. Without options the flow is inviscid.
    PanelSolution(const PanelSystem& system, const Vec3& stream, const ProfileBasis& basis,
                  const std::optional<LayerOptions>& options);
    PanelSolution(const PanelSolution&) = delete;
    PanelSolution& operator=(const PanelSolution&) = delete;

    void improve();
    double residual() const { return _layers ? _layers->residual() : 0; }
    Vec3 worstPlace() const;
    /// Whether the sweeps have ceased to gain. The state is then the best of them.
    bool stuck() const { return _idleSweeps >= patience; }

    const PotentialFlow& flow() const { return _flow; }
    std::vector<double> defect() const { return _layers ? _layers->defect() : std::vector<double>(); }
    void resumeFrom(const std::vector<double>& defect);
    /// Empty before the first `improve`, and in inviscid flow.
    std::span<const SideLayer> sides() const {
        return _marched ? std::span(_layers->sides()) : std::span<const SideLayer>();
    }

    const Surface& atNode(std::size_t body, std::size_t node) const {
        return _surface[_flow.system().firstNode(body) + node];
    }
    Surface atArc(std::size_t body, double arc) const;
    double pressureAt(double speed) const { return (dot(_flow.stream(), _flow.stream()) - speed * speed) / 2; }

    std::vector<Load> loads(std::size_t body) const;
    /// What the loads lack of the drag that the far wake shows (Squire and Young), which is far the more accurate.
    /// In inviscid flow it undoes the thrust of the fluid that leaves a blunt base.
    Vec3 missingDrag(std::size_t body) const;

    /// The outer flow with the layers' profiles laid into it. `height` is that above the wall at the arc.
    Vec3 velocityAt(const Vec3& point, std::size_t body, double arc, double height, double& pressure) const;

    /// The least arc length from a stagnation point to separation, if there is any.
    std::optional<double> separation() const;
    /// The largest share of a side that the flow has left for good.
    double separatedShare() const;
    /// Of the largest body's upper or lower side, as a share of its chord; 1 if it stays laminar.
    double transitionOn(std::size_t half) const;
    std::size_t largestBody() const;

private:
    static constexpr int patience = 20;

    void refresh();
    double profileAt(const SideLayer& side, double x, double height) const;

    PotentialFlow _flow;
    const ProfileBasis& _basis;
    double _viscosity = 0;
    std::unique_ptr<Interaction> _layers;
    bool _marched = false;
    int _idleSweeps = 0;
    double _bestResidual = HUGE_VAL;
    std::vector<double> _bestDefect;
    std::vector<double> _speeds;
    std::vector<Surface> _surface;
};

/// The panel that holds an arc length, and the share of the way along it.
std::pair<std::size_t, double> panelAt(const Outline& outline, double arc);

/// The arc length of the outline's nearest point, and the distance from it.
std::pair<double, double> nearestOn(const Outline& outline, const Vec3& point);

} // namespace zonda
