#include "gui/document/case_edits.h"

#include "core/case/settings_table.h"
#include "core/geometry/face_measures.h"
#include "gui/document/keys.h"

#include <algorithm>

namespace zonda::gui {
namespace {

using Names = std::vector<std::string>;

Names textsAt(const Case& source, const std::string& key) {
    const Value* value = source.get(key);
    return value ? value->texts() : Names();
}

std::string freeName(const std::string& wanted, const Names& taken) {
    std::string name = wanted;
    for (int number = 2; std::ranges::count(taken, name) > 0; ++number)
        name = wanted + std::to_string(number);
    return name;
}

/// Shapes and groups share one set of names.
std::string freeFaceName(const Case& source, const std::string& wanted) {
    Names taken = source.entries("group");
    taken.emplace_back("geometry");
    for (const std::string& shape : tablesOf(*findSection("shape"), source))
        taken.push_back(entryName(source, shape));
    return freeName(wanted, taken);
}

bool isFaceNameUsed(const Case& source, const std::string& name) {
    for (const Section& section : settingsTable())
        for (const Setting& setting : section.settings)
            if (setting.type == SettingType::Faces)
                for (const std::string& table : tablesOf(section, source))
                    if (std::ranges::count(textsAt(source, fullKey(table, setting.key)), name) > 0)
                        return true;
    return false;
}

/// Removes a key, and those picked groups among `names` that nothing uses afterwards.
void removeWithGroups(Case& source, const std::string& key, const Names& names) {
    source.remove(key);
    for (const std::string& name : names)
        if (source.has("group." + name + ".faces") && !isFaceNameUsed(source, name))
            source.remove("group." + name);
}

Value picksOfFaces(const Geometry& geometry, const FaceSet& faces) {
    std::vector<FaceFingerprint> picks;
    for (const int face : faces)
        picks.push_back(geometry.preview.faces.at(face).fingerprint);
    return picksValue(picks, geometry.preview.dimension);
}

/// Makes a group, called after the table, for faces that have no name.
Names nameFaces(Case& source, const std::string& table, const Geometry& geometry, const FaceSet& faces) {
    if (Names names = FaceNaming(source, geometry).namesCovering(faces); !names.empty())
        return names;
    const Section& section = *findSection(table);
    const std::string name = freeFaceName(source, lastPart(section.kind == Section::Kind::Named ? table : section.key));
    source.set("group." + name + ".faces", picksOfFaces(geometry, faces));
    return {name};
}

void setFaceNames(Case& source, const std::string& table, const Geometry& geometry, const FaceSet& faces) {
    removeWithGroups(source, table + ".on", textsAt(source, table + ".on"));
    Names names;
    if (faces.size() == 2 && textsAt(source, table + ".type") == Names{"periodic"}) {
        for (const int side : faces)
            names.push_back(nameFaces(source, table, geometry, {side}).front());
    } else {
        names = nameFaces(source, table, geometry, faces);
    }
    changeSetting(source, table, "on", Value::listOf(names));
}

void takeFromOtherBoundaries(Case& source, const std::string& taker, const Geometry& geometry, const FaceSet& faces) {
    for (const std::string& table : tablesOf(*findSection("boundary"), source)) {
        FaceSet kept = FaceNaming(source, geometry).facesOfTable(source, table);
        if (table == taker || std::erase_if(kept, [&](int face) { return faces.contains(face); }) == 0)
            continue;
        if (kept.empty())
            removeEntry(source, table);
        else
            setFaceNames(source, table, geometry, kept);
    }
}

std::optional<int> findFace(const GeometryPreview& geometry, const FaceFingerprint& pick) {
    for (int face = 0; face < std::ssize(geometry.faces); ++face)
        if (pick.matches(geometry.faces[face].fingerprint, geometry.dimension))
            return face;
    return std::nullopt;
}

/// An inline table goes with its last member.
void removeSetting(Case& source, const std::string& table, const std::string& key) {
    source.remove(fullKey(table, key));
    const std::string outer = fullKey(table, key.substr(0, key.find('.')));
    if (source.has(outer) && source.entries(outer).empty())
        source.remove(outer);
}

} // namespace

Case newCase() {
    Case source;
    source.set("flow", Value());
    return source;
}

std::string entryName(const Case& source, const std::string& table) {
    const Value* name = source.get(table + ".name");
    return name ? name->display() : lastPart(table);
}

std::string addEntry(Case& source, const Section& section, const std::string& type) {
    std::string table;
    const std::string wanted = type.empty() ? lastPart(section.key) : type;
    if (section.kind == Section::Kind::AnyKeys) {
        table = fullKey(section.key, freeName("value", source.entries(section.key)));
        source.set(table, 1);
    } else if (section.kind == Section::Kind::List) {
        const std::string name = freeFaceName(source, wanted);
        table = source.append(section.key);
        if (section.find("name"))
            source.set(table + ".name", name);
    } else {
        table = fullKey(section.key, section.key == "group" ? freeFaceName(source, wanted)
                                                            : freeName(wanted, source.entries(section.key)));
        source.set(table, Value());
    }
    if (!type.empty())
        source.set(table + ".type", type);
    return table;
}

void removeEntry(Case& source, const std::string& table) {
    removeWithGroups(source, table, textsAt(source, table + ".on"));
}

void changeSetting(Case& source, const std::string& table, const std::string& key, const std::optional<Value>& value) {
    const Section& section = *findSection(table);
    const Case before = source;
    if (value) {
        source.set(fullKey(table, key), *value);
        for (const std::string& rival : keysExcludedBy(fullKey(table, key), source))
            source.remove(rival);
        for (const Setting& setting : section.settings)
            if (isRequired(setting, before, table) && !isRequired(setting, source, table))
                removeSetting(source, table, setting.key); // as a fluid's numbers give way to a material
    } else {
        removeSetting(source, table, key);
    }
    for (const Setting& setting : section.settings)
        if (holds(setting.when, before, table) && !holds(setting.when, source, table))
            removeSetting(source, table, setting.key);
}

void assignFaces(Case& source, const std::string& table, const Geometry& geometry, const FaceSet& faces) {
    if (table.starts_with("group."))
        return changeSetting(source, table, "faces", picksOfFaces(geometry, faces));
    if (table.starts_with("boundary."))
        takeFromOtherBoundaries(source, table, geometry, faces);
    setFaceNames(source, table, geometry, faces);
}

std::string pathFrom(const Case& source, const std::filesystem::path& file) {
    const std::filesystem::path whole = std::filesystem::absolute(file).lexically_normal();
    if (source.file().empty())
        return whole;
    const std::filesystem::path relative =
        whole.lexically_relative(std::filesystem::absolute(source.file()).lexically_normal().parent_path());
    return relative.empty() || *relative.begin() == ".." ? whole : relative;
}

void setGeometryFile(Case& source, const std::filesystem::path& file, const std::string& unit) {
    source.set("geometry.file", pathFrom(source, file));
    changeSetting(source, "geometry", "unit", unit.empty() ? std::nullopt : std::optional<Value>(unit));
}

void addAirfoil(Case& source, const std::filesystem::path& file) {
    const Section& shapes = *findSection("shape");
    if (!source.has("geometry.file") && source.entries("shape").empty()) {
        const std::string tunnel = addEntry(source, shapes, "rectangle");
        source.set(tunnel + ".name", freeFaceName(source, "tunnel"));
        source.set(tunnel + ".min", Value::List{-10, -10});
        source.set(tunnel + ".max", Value::List{20, 10});
    }
    const std::string airfoil = addEntry(source, shapes, "airfoil");
    source.set(airfoil + ".file", pathFrom(source, file));
    source.set(airfoil + ".operation", "cut");
}

void shortenGeometryPaths(Case& source) {
    Names tables = tablesOf(*findSection("shape"), source);
    tables.emplace_back("geometry");
    for (const std::string& table : tables)
        if (const Value* file = source.get(table + ".file"); file && file->text())
            source.set(table + ".file", pathFrom(source, source.locate(*file->text())));
}

Names followPicks(Case& source, const GeometryPreview& from, const GeometryPreview& to) {
    Names moved;
    std::vector<std::optional<int>> successors;
    for (const std::string& group : source.entries("group")) {
        const std::string key = "group." + group + ".faces";
        std::vector<FaceFingerprint> picks =
            source.has(key) ? picksOf(*source.get(key)) : std::vector<FaceFingerprint>();
        bool changed = false;
        for (FaceFingerprint& pick : picks) {
            const std::optional<int> old = findFace(from, pick);
            if (!old || findFace(to, pick))
                continue;
            if (successors.empty())
                successors = followFaces(from, to);
            if (const std::optional<int> face = successors[*old]) {
                pick = to.faces[*face].fingerprint;
                changed = true;
            }
        }
        if (changed) {
            source.set(key, picksValue(picks, to.dimension));
            moved.push_back(group);
        }
    }
    return moved;
}

} // namespace zonda::gui
