#pragma once

#include "core/base/bounds.h"
#include "core/run/trust.h"

namespace zonda {

/// What the boundary tells of the flow.
class FlowSurvey {
public:
    /// One face of the geometry, and the flow through it.
    struct Face {
        const BoundarySetup* condition = nullptr; ///< null on a default wall
        std::vector<Index> facets;
        double area = 0;
        double inflow = 0;
        double outflow = 0;

        bool is(BoundaryType type) const { return (condition ? condition->type : BoundaryType::Wall) == type; }
        bool imitatesOpenSpace() const { return is(BoundaryType::Slip) || is(BoundaryType::FarField); }
        bool lets() const { return !is(BoundaryType::Wall) && !is(BoundaryType::Slip) && !is(BoundaryType::Periodic); }
    };

    /// What a force monitor measures, if it stands in a stream.
    struct Body {
        std::string monitor;
        double blockage = 0;
        double width = 0;     ///< its least extent across the stream
        bool slender = false; ///< long across the stream, like a cylinder
    };

    FlowSurvey(const Evidence& evidence, const Field& velocity);

    /// 4 A / P of the face that most fluid enters by, and the mean speed there. Nothing if no wall borders it.
    std::optional<std::pair<double, double>> duct() const;

    /// Of the stream, which then neither feels the domain's sides nor sheds vortices as a slow one does.
    bool supersonic() const;

    double wallLength() const;

    double reynolds(double length, double speed) const;

    const Evidence& run;
    std::vector<Face> faces;
    double inflow = 0;
    double outflow = 0;
    bool flowsThrough = false;
    double topSpeed = 0;
    Vec3 stream; ///< the mean velocity where fluid enters
    std::optional<Body> body;

private:
    void sumOverRanks();

    /// That of another rank counts as having no area.
    void addFacet(const Facet& facet, const Field& velocity);

    /// In 2D an edge of a facet is one of its ends, given twice.
    void forEachEdge(const Face& face, const std::function<void(Index, Index)>& visit) const;

    /// Where the inflow is given, that counts alone: what leaks in through open sides is no part of the stream.
    void findStream(const Field& velocity);

    /// Keeps the body that blocks the stream most.
    void considerBody(const MonitorSetup& monitor);

    std::vector<Vec3> _outward; ///< each facet's normal times its area
    std::vector<double> _flux;
    Bounds _domain;
};

} // namespace zonda
