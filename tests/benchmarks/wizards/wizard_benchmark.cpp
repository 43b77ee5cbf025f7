#include "core/case/resolve.h"
#include "core/run/stopwatch.h"
#include "gui/setup/flow_recipes.h"
#include "gui/setup/recipes.h"
#include "gui/setup/run_cost.h"
#include "tests/cli/program.h"

#include <fmt/core.h>

#include <fstream>
#include <iostream>

// Sets the wizards' estimates of time and memory beside what their cases take on one core.

namespace zonda::gui {
namespace {

GeometryPreview previewOf(const Case& source) {
    Progress silent;
    return previewGeometry(resolveModel(source), silent);
}

Part examplePart(const char* name) {
    return {std::filesystem::absolute("resources/examples").append(name).string()};
}

/// Prints a row, and returns whether both estimates hold within a factor of two.
bool compare(const char* title, const Draft& draft) {
    const Stopwatch building;
    const GeometryPreview geometry = previewOf(draft.source);
    const double buildSeconds = building.seconds();
    CellEstimate cells;
    checkGeometry(resolveSetup(draft.source), geometry, &cells);
    Cost cost = estimateCost(draft, cells);
    cost.seconds += buildSeconds;

    const std::filesystem::path file = std::filesystem::absolute("build/bench/wizard.toml");
    std::filesystem::create_directories(file.parent_path());
    draft.source.movedTo(file).save(file);
    const Outcome outcome = runProgram("/usr/bin/time", {"-o", "build/bench/usage", "-f", "%e %M",
                                                         "build/bin/zonda-cli", "run", file.c_str(), "--threads", "1"});
    double seconds = 0, kilobytes = 0;
    if (outcome.exitCode != 0 || !(std::ifstream("build/bench/usage") >> seconds >> kilobytes))
        throw std::runtime_error(title + (": " + outcome.errors).toStdString());
    const double bytes = 1024 * kilobytes;
    fmt::print("| {} | {:.0f} | {:.0f} s | {:.0f} s | {:.2f} GB | {:.2f} GB |\n", title, draft.reynolds, cost.seconds,
               seconds, cost.bytes / 1e9, bytes / 1e9);
    return std::abs(std::log2(cost.seconds / seconds)) <= 1 && std::abs(std::log2(cost.bytes / bytes)) <= 1;
}

int compareAll() {
    const Part van = examplePart("van.step"), tee = examplePart("tee.step");
    const GeometryPreview body = previewOf(partCase(van)), passage = previewOf(partCase(tee));
    const TunnelAnswers tunnel{.ground = TunnelAnswers::Ground::Standing, .mirrorAxis = 2};
    Openings openings;
    for (int face = 0; face < std::ssize(passage.faces); ++face)
        if (const FaceFingerprint& print = passage.faces[face].fingerprint; print.area < 8e-5)
            (print.center[0] < 0.001 ? openings.inlets : openings.outlets).insert(face);
    const auto round = [&](const char* speed, Fineness fineness, const char* fluid = "air") {
        return externalFlow(van, body, tunnel, {fluid, "", "", speed}, fineness);
    };
    const auto through = [&](const char* speed, Fineness fineness) {
        return internalFlow(tee, passage, openings, {"water", "", "", speed}, fineness);
    };

    fmt::print(
        "| Case | Re | Time, estimated | Measured | Memory, estimated | Measured |\n|---|--:|--:|--:|--:|--:|\n");
    const std::array held{compare("Van, fine", round("0.01", Fineness::Fine)),
                          compare("Van, coarse", round("0.1", Fineness::Coarse)),
                          compare("Van, turbulent", round("30", Fineness::Coarse, "water")),
                          compare("Tee, coarse", through("0.002", Fineness::Coarse)),
                          compare("Tee, fine", through("0.05", Fineness::Fine)),
                          compare("Tee, turbulent", through("5", Fineness::Medium))};
    return std::ranges::count(held, false) == 0 ? 0 : 1;
}

} // namespace
} // namespace zonda::gui

int main() {
    try {
        return zonda::gui::compareAll();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
