#include "core/run/mesh_facts.h"

#include "core/linear/parallel.h"
#include "core/mesh/mesh_measures.h"

namespace zonda {
namespace {

struct Share {
    double volume = 0;
    Index inverted = 0;
    std::vector<QualityHistogram> quality;
};

Share measure(const Mesh& mesh, const CellBlock& block, Range cells) {
    Share share;
    long double volume = 0;
    for (Index c = cells.begin; c < cells.end; ++c) {
        volume += cellVolume(mesh, block.type, block.cell(c));
        share.inverted += jacobianRange(mesh, block.type, block.cell(c))[0] > 0 ? 0 : 1;
    }
    share.volume = static_cast<double>(volume);
    std::vector<double> values(cells.end - cells.begin);
    for (const QualityMeasure kind : qualityMeasures) {
        for (Index c = cells.begin; c < cells.end; ++c)
            values[c - cells.begin] = cellQuality(mesh, block.type, block.cell(c), kind);
        share.quality.push_back(histogramOf(values, kind));
    }
    return share;
}

void add(const QualityHistogram& part, QualityHistogram& whole) {
    std::ranges::transform(whole.counts, part.counts, whole.counts.begin(), std::plus());
    whole.worst = std::max(whole.worst, part.worst);
    whole.poorCells += part.poorCells;
}

} // namespace

Summary::MeshFacts meshFacts(const Mesh& mesh) {
    Summary::MeshFacts facts{mesh.pointCount(), mesh.cellCount(), 0, 0, layerCoverage(mesh), coverageOfWalls(mesh)};
    for (const QualityMeasure kind : qualityMeasures)
        facts.quality.push_back(histogramOf({}, kind));
    for (const CellBlock& block : mesh.blocks) {
        for (const Share& share : partResults(block.size(), [&](Range cells) { return measure(mesh, block, cells); })) {
            facts.volume += share.volume;
            facts.inverted += share.inverted;
            for (std::size_t k = 0; k < share.quality.size(); ++k)
                add(share.quality[k], facts.quality[k]);
        }
    }
    return facts;
}

} // namespace zonda
