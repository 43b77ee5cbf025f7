#pragma once

#include "core/base/text.h"
#include "core/mesh/mesh.h"

#include <optional>

namespace zonda {

/// Stretching does not harm finite elements, so the first two measures do not depend on it.
enum class QualityMeasure : std::uint8_t {
    WidestAngle, ///< between two sides, in degrees; near 180 the error of a gradient has no bound
    Distortion,  ///< 1 less the least Jacobian of a corner over the greatest: 0 in a simplex, 1 or more if inverted
    AspectRatio, ///< the longest edge over the least height, and 1 in a regular cell
};

inline constexpr std::array qualityMeasures{QualityMeasure::WidestAngle, QualityMeasure::Distortion,
                                            QualityMeasure::AspectRatio};

struct QualityScale {
    const char* name; ///< in summary.json and mesh.vtu: "widest_angle"
    Text label;
    Text help;
    const char* unit;
    double poor;               ///< cells above this do harm; infinite for the aspect ratio
    std::vector<double> edges; ///< of the histogram's bins; the outer bins also take what lies beyond them
};

const QualityScale& scaleOf(QualityMeasure measure);

/// A value for each cell, block after block as in copyToGrid. Greater is worse.
std::vector<double> cellQuality(const Mesh& mesh, QualityMeasure measure);

double cellQuality(const Mesh& mesh, CellType type, std::span<const Index> cell, QualityMeasure measure);

struct QualityHistogram {
    QualityMeasure measure = QualityMeasure::WidestAngle;
    std::vector<Index> counts; ///< between the edges of the measure's scale
    double worst = 0;
    Index poorCells = 0;
};

QualityHistogram histogramOf(std::span<const double> values, QualityMeasure measure);

/// The places of the greatest values, the worst first.
std::vector<Index> worstCells(std::span<const double> values, Index count);

/// The share of the wall area that asked for layers and got its full count; nothing if none asked.
std::optional<double> layerCoverage(const Mesh& mesh);

/// Less draws a warning.
constexpr double goodLayerCoverage = 0.9;

/// The share of that wall area whose layers are under half as thick as asked.
double thinnedShare(const Mesh& mesh);

/// The patch of a LayerCoverage that stands for the faces between regions, which are no patches.
constexpr Index betweenRegions = -1;

/// The coverage of the faces that go by one name.
struct WallCoverage {
    std::string name;
    double area = 0;
    double covered = 0; ///< as a share of the area
    double thinned = 0; ///< likewise
};

/// Each face counts under the one of its names that the fewest faces share; the largest walls come first.
std::vector<WallCoverage> coverageOfWalls(const Mesh& mesh);

} // namespace zonda
