#pragma once

#include "core/case/resolve.h"
#include "core/meshing/meshing.h"
#include "tests/core/mesh/mesh_faults.h"

namespace zonda::test {

/// The model of a case, given without its first line.
inline ModelSetup modelOf(const std::string& text) {
    return resolveModel(Case::parse("format = 1\n" + text, "case.toml"));
}

inline Mesh meshOf(const std::string& text) {
    Progress progress;
    return buildMesh(modelOf(text), progress);
}

inline GeometryPreview previewOf(const std::string& text) {
    Progress progress;
    return previewGeometry(modelOf(text), progress);
}

/// The area (length in 2D) and the centroid of the facets that answer to a name.
inline FaceFingerprint measure(const Mesh& mesh, const std::string& name) {
    const std::vector<Index> patches = findPatches(mesh.patches, {{name}});
    FaceFingerprint sum;
    for (const Facet& facet : mesh.facets) {
        const double area = std::ranges::count(patches, facet.patch) > 0 ? norm(areaVector(mesh, facet)) : 0;
        sum.center += area * meanOf(mesh, facet.corners());
        sum.area += area;
    }
    return {sum.center / sum.area, sum.area};
}

class Recorder : public Progress {
public:
    void log(const std::string& line) override { lines += line + "\n"; }

    std::string lines;
};

} // namespace zonda::test
