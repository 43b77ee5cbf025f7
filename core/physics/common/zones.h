#pragma once

#include "core/physics/common/boundary_facets.h"

namespace zonda {

class Progress;

/// What a zone does to the fluid in it, per unit density. Outside the zones all is zero.
struct Zone {
    /// How many times as strongly pores that have a direction resist across it.
    static constexpr double acrossPores = 100;

    Vec3 spin; ///< the frame's angular velocity
    Vec3 origin;
    double viscousRate = 0; ///< a porous zone slows the fluid at the rate `viscousRate` + `inertialRate` |u|
    double inertialRate = 0;
    Vec3 direction;
    double extraAcross = 0; ///< what that rate gains across `direction`, as a multiple of itself

    Vec3 frameVelocity(const Vec3& position) const { return cross(spin, position - origin); }
};

/// The rotating frames and porous zones of a case, on its mesh.
class Zones {
public:
    /// A node of a zone's cells.
    struct Member {
        Index node = 0;
        Index region = 0;
        double volume = 0; ///< the part of its lumped mass that lies in the zone
    };

    /// The arguments must outlive this. Throws an Error of kind BadInput if zones overlap or name no region.
    Zones(const Space& space, const Setup& setup);

    const Zone& ofRegion(Index region) const { return _zones[region]; }
    const std::vector<Member>& members() const { return _members; }
    bool turn() const { return _turn; }
    bool resist() const { return _resist; }

    void setTime(double time);
    void followMesh();

    /// A frame stands for a real rotation only if its walls and its border keep their places in it.
    void warnOfMisfits(const std::vector<BoundaryFacet>& facets, Progress& progress) const;

private:
    void findMembers();

    const Space& _space;
    std::vector<const ZoneSetup*> _setups; ///< for each region
    std::vector<Zone> _zones;
    std::vector<Member> _members;
    bool _turn = false;
    bool _resist = false;
};

} // namespace zonda
