#include "core/run/field_series.h"

#include "core/linear/communicator.h"
#include "core/mesh/mesh_bytes.h"
#include "core/run/frame_pieces.h"
#include "core/run/saved_run.h"

#include <fmt/core.h>

#include <charconv>
#include <optional>
#include <utility>

namespace zonda {
namespace {

constexpr const char* indexName = "results.pvd";
constexpr std::string_view framePrefix = "results-";

std::string frameName(std::size_t number, bool inPieces = false) {
    return fmt::format("{}{:06}.{}", framePrefix, number, inPieces ? "pvtu" : "vtu");
}

std::optional<std::size_t> frameNumber(const std::string& name) {
    if (!name.starts_with(framePrefix))
        return std::nullopt;
    std::size_t number = 0;
    std::from_chars(name.data() + framePrefix.size(), name.data() + name.size(), number);
    int rank = 0;
    std::from_chars(name.data() + name.rfind('-') + 1, name.data() + name.size(), rank);
    const bool known = name == frameName(number) || name == FieldSeries::meshFileOf(frameName(number)) ||
                       name == frameName(number, true) || name == pieceFileOf(frameName(number, true), rank);
    return known ? std::optional(number) : std::nullopt;
}

} // namespace

FieldSeries::FieldSeries(ResultsFolder& folder, std::vector<double> times) : _folder(folder), _times(std::move(times)) {
    if (!_times.empty())
        writeIndex();
    _folder.remove(
        [&](const std::string& name) { return isItsFile(name) && frameNumber(name).value_or(0) >= _times.size(); });
}

bool FieldSeries::isItsFile(const std::string& name) {
    return name == indexName || frameNumber(name);
}

void FieldSeries::add(const std::shared_ptr<const Mesh>& mesh, const FieldSet& fields, double time,
                      bool meshMayChange) {
    if (meshMayChange && std::exchange(_savedMesh, mesh) != mesh)
        _folder.replace(meshFileOf(frameName(_times.size())), meshToBytes(*mesh));
    const std::string name = frameName(_times.size(), mesh->part.has_value());
    Communicator::onFirst([&, pieces = mesh->part ? Communicator::count() : 0] {
        for (int rank = 0; rank < pieces; ++rank)
            _folder.claim(pieceFileOf(name, rank));
    });
    writeFrame(_folder.claim(name), *mesh, fields);
    _times.push_back(time);
    writeIndex();
}

void FieldSeries::preview(const std::shared_ptr<const Mesh>& mesh, const FieldSet& fields, double time) {
    add(mesh, fields, time, false);
    _times.pop_back();
}

void FieldSeries::writeIndex() {
    std::string text = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n";
    // The user may have deleted frames to make room.
    for (std::size_t frame = 0; frame < _times.size(); ++frame)
        if (const std::string name = frameName(frame, _folder.owns(frameName(frame, true))); _folder.owns(name))
            text += fmt::format("    <DataSet timestep=\"{}\" file=\"{}\"/>\n", _times[frame], name);
    _folder.replace(indexName, text + "  </Collection>\n</VTKFile>\n");
}

} // namespace zonda
