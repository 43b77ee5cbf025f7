#include "tests/fuzz/targets.h"

#include "core/base/bytes.h"
#include "core/base/checksum.h"
#include "core/base/expression.h"
#include "core/base/number_table.h"
#include "core/case/airfoil.h"
#include "core/case/resolve.h"
#include "core/formats/mesh_file.h"
#include "core/mesh/mesh_bytes.h"
#include "core/run/checkpoint.h"
#include "core/run/saved_run.h"

#include <fstream>

namespace zonda {
namespace {

namespace fs = std::filesystem;

void readMesh(const fs::path& file) {
    if (const FileFormat format = formatOf(file); format <= FileFormat::Brep || format == FileFormat::Airfoil)
        throw Error(Failure::BadInput, {}, "This is no mesh.", "");
    const MeshFile mesh = readMeshFile(file);
    for (const MeshFile::Element& element : mesh.elements)
        for (const Index point : element.corners())
            if (point < 0 || point >= std::ssize(mesh.points) || element.label >= std::ssize(mesh.labels))
                throw std::logic_error("An element refers to what is not there.");
    mesh.probe();
}

/// An edit must leave all else as it was.
void readCase(const fs::path& file) {
    const Case source = Case::load(file);
    Case edited = source;
    edited.set("title", "Edited");
    for (const std::string& key : source.entries(""))
        if (key != "title" && isValidName(key) && edited.get(key)->toml() != source.get(key)->toml())
            throw std::logic_error("An edit has changed " + key);
    resolveSetup(source);
}

void readFormula(std::string_view bytes) {
    const Expression formula = Expression::withUnit(std::string(bytes), Quantity::Length, {"x", "t"}, {{"R", 2}});
    std::array<double, 3> values{0, 0.5, -3}, results{};
    formula(std::span(values).first(2));
    formula.evaluate(std::array<const double*, 2>{values.data(), values.data()}, results);
}

/// The bytes take the place of one file of a stored study, which their first line names.
void readResults(std::string_view bytes, const fs::path& scratch) {
    const fs::path stored = ZONDA_SOURCE_DIR "/tests/cli/stored/study-1", copy = scratch / "study";
    const std::string name(bytes.substr(0, bytes.find('\n')));
    const std::array<std::string, 4> names{"study.json", "run-003/monitors.csv", "run-003/summary.json",
                                           "run-003/results.pvd"};
    if (std::ranges::count(names, name) == 0)
        throw Error(Failure::BadInput, {}, "This names no file of the results.", "");
    if (!fs::exists(copy))
        fs::copy(stored, copy, fs::copy_options::recursive);
    for (const std::string& other : names)
        fs::copy_file(stored / other, copy / other, fs::copy_options::overwrite_existing);
    std::ofstream(copy / name, std::ios::binary) << bytes.substr(std::min(name.size() + 1, bytes.size()));
    readHistory(copy / "run-003");
    const SavedRun run = readRun(copy);
    if (run.summary)
        run.summary->describe();
    if (!run.study)
        return;
    run.study->csv();
    run.study->check();
    for (const StudyRun& each : run.study->runs)
        run.study->describe(each);
}

/// A right checksum is added, so that what lies behind it is reached.
void readSealedCheckpoint(std::string_view bytes, const fs::path& file) {
    std::ofstream(file, std::ios::binary) << bytes << toBytes(Checksum(bytes).value());
    readCheckpoint(file).remeshed();
}

} // namespace

std::string feedReader(const std::string& target, std::string_view bytes, const fs::path& scratch) {
    const fs::path file = scratch / "input";
    if (target == "mesh" || target == "case" || target == "table" || target == "airfoil")
        std::ofstream(file, std::ios::binary) << bytes;
    try {
        if (target == "mesh")
            readMesh(file);
        else if (target == "case")
            readCase(file);
        else if (target == "table")
            readNumberTable(file, {});
        else if (target == "airfoil")
            readAirfoilOutline(file, {});
        else if (target == "formula")
            readFormula(bytes);
        else if (target == "stored-mesh")
            meshFromBytes(bytes);
        else if (target == "results")
            readResults(bytes, scratch);
        else if (target == "checkpoint")
            readSealedCheckpoint(bytes, file);
        else
            throw std::invalid_argument("There is no reader named " + target);
    } catch (const Error& error) {
        return error.what();
    }
    return "";
}

} // namespace zonda
