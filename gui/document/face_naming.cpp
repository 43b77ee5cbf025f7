#include "gui/document/face_naming.h"

#include "core/case/case.h"
#include "core/case/settings_table.h"
#include "gui/document/keys.h"

#include <algorithm>

namespace zonda::gui {

FaceNaming::FaceNaming(const Case& source, const Geometry& geometry) {
    const GeometryPreview& preview = geometry.preview;
    for (int face = 0; face < std::ssize(preview.patches); ++face)
        for (const std::string& name : preview.patches[face].names)
            _names[name].insert(face);
    for (const std::string& group : geometry.groups)
        if (!source.has("group." + group + ".where"))
            _names.erase(group);
    for (const std::string& group : source.entries("group")) {
        const Value* picks = source.get("group." + group + ".faces");
        for (const FaceFingerprint& pick : picks ? picksOf(*picks) : std::vector<FaceFingerprint>())
            for (int face = 0; face < std::ssize(preview.faces); ++face)
                if (pick.matches(preview.faces[face].fingerprint, preview.dimension))
                    _names[group].insert(face);
    }
}

FaceSet FaceNaming::facesNamed(const std::vector<std::string>& names) const {
    FaceSet faces;
    for (const std::string& name : names)
        if (const auto found = _names.find(name); found != _names.end())
            faces.insert(found->second.begin(), found->second.end());
    return faces;
}

FaceSet FaceNaming::facesOfTable(const Case& source, const std::string& table) const {
    if (table.starts_with("group."))
        return facesNamed({lastPart(table)});
    const Value* names = source.get(fullKey(table, table.starts_with("shape.") ? "name" : "on"));
    return names ? facesNamed(names->texts()) : FaceSet();
}

std::vector<std::string> FaceNaming::namesCovering(const FaceSet& faces) const {
    std::vector<std::string> candidates;
    for (const auto& [name, named] : _names)
        if (std::ranges::includes(faces, named))
            candidates.push_back(name);
    std::ranges::stable_sort(candidates, std::greater(), [&](const auto& name) { return _names.at(name).size(); });

    std::vector<std::string> chosen;
    FaceSet covered;
    for (const std::string& name : candidates) {
        const std::size_t before = covered.size();
        covered.insert(_names.at(name).begin(), _names.at(name).end());
        if (covered.size() > before)
            chosen.push_back(name);
    }
    return covered == faces ? chosen : std::vector<std::string>();
}

} // namespace zonda::gui
