// Meshes a ball in a tunnel with a million cells, layers included, and has plain Gmsh make as many tetrahedra in the
// same geometry. Fails if a target is missed. An argument multiplies the cell sizes, for a quick look.

#include "core/base/names.h"
#include "core/case/resolve.h"
#include "core/mesh/mesh_measures.h"
#include "core/mesh/mesh_quality.h"
#include "core/meshing/meshing.h"

#include <gmsh.h>

#include <sys/resource.h>

#include <chrono>

using namespace zonda;

namespace {

constexpr const char* ballInTunnel = R"(format = 1
shape = [{name = "tunnel", type = "box", min = [-3, -3, -3], max = [7, 3, 3]},
         {name = "ball", type = "sphere", center = [0, 0, 0], radius = 0.5, operation = "cut"}]
[mesh]
size = 0.157
refine = [{on = ["ball"], size = 0.017, growth = 0.12}]
layers = [{on = ["ball"], first = 0.0005, count = 12, growth = 1.25}]
)";

/// What this process and its ended children have used.
struct Usage {
    double clock = 0, processor = 0, gigabytes = 0;

    static Usage now() {
        Usage usage{std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count()};
        for (const int who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
            rusage used{};
            getrusage(who, &used);
            for (const timeval& time : {used.ru_utime, used.ru_stime})
                usage.processor += static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
            usage.gigabytes += 1024e-9 * static_cast<double>(used.ru_maxrss);
        }
        return usage;
    }

    Usage since(const Usage& start) const { return {clock - start.clock, processor - start.processor, gigabytes}; }
};

/// With its default options and one size everywhere, which is its quickest way. Returns the number of tetrahedra.
double meshWithPlainGmsh(double cells, double volume) {
    constexpr double tetrahedraPerCube = 4.5;
    gmsh::initialize(0, nullptr, false);
    gmsh::option::setNumber("General.Terminal", 0);
    gmsh::vectorpair fluid;
    std::vector<gmsh::vectorpair> origins;
    const int tunnel = gmsh::model::occ::addBox(-3, -3, -3, 10, 6, 6), ball = gmsh::model::occ::addSphere(0, 0, 0, 0.5);
    gmsh::model::occ::cut({{3, tunnel}}, {{3, ball}}, fluid, origins);
    gmsh::model::occ::synchronize();
    gmsh::option::setNumber("Mesh.MeshSizeMax", std::cbrt(tetrahedraPerCube * volume / cells));
    gmsh::model::mesh::generate(3);
    double count = 0;
    gmsh::option::getNumber("Mesh.NbTetrahedra", count);
    return count;
}

} // namespace

int main(int argc, char** argv) {
    const double scale = argc > 1 ? parseNumber(argv[1]).value_or(1) : 1;
    const ModelSetup model = resolveModel(Case::parse(fmt::format("{}scale = {}\n", ballInTunnel, scale), "ball.toml"));
    Progress progress;
    Usage start = Usage::now();
    const Mesh mesh = buildMesh(model, progress);
    const Usage ours = Usage::now().since(start);

    start = Usage::now();
    const double tetrahedra = meshWithPlainGmsh(mesh.cellCount(), meshVolume(mesh));
    const Usage plain = Usage::now().since(start);

    const double ratio = ours.processor / mesh.cellCount() / (plain.processor / tetrahedra);
    fmt::print("| Mesher | Cells | Of them prisms | Seconds | Processor seconds | Peak memory, GB |\n"
               "|---|--:|--:|--:|--:|--:|\n"
               "| Zonda, with layers | {} | {} | {:.1f} | {:.1f} | {:.2f} |\n"
               "| Plain Gmsh | {:.0f} | 0 | {:.1f} | {:.1f} | |\n\n"
               "For each cell, Zonda takes {:.2f} times the processor time of plain Gmsh.\n",
               mesh.cellCount(), mesh.blocks.back().size(), ours.clock, ours.processor, ours.gigabytes, tetrahedra,
               plain.clock, plain.processor, ratio);
    const bool met =
        mesh.cellCount() >= 1e6 && layerCoverage(mesh) > 0.99 && ours.clock < 60 && ours.gigabytes < 2 && ratio <= 1.5;
    fmt::print("A million cells in a minute and 2 GB, within 1.5 times Gmsh's time: {}.\n", met ? "met" : "NOT met");
    return met ? 0 : 1;
}
