#pragma once

#include "core/case/case.h"
#include "gui/document/face_naming.h"

#include <optional>

namespace zonda {
struct Section;
}

// The edits that take more than one step on a Case. They throw as Case does.

namespace zonda::gui {

/// What "New" gives: a flow case with nothing else in it.
Case newCase();

/// What the user calls a table: its name, or the number of an entry without one.
std::string entryName(const Case& source, const std::string& table);

/// Adds an entry with a free name, and with this `type` unless that is empty. Returns its key.
std::string addEntry(Case& source, const Section& section, const std::string& type);

/// Removes an entry, and the picked groups that only it used.
void removeEntry(Case& source, const std::string& table);

/// Sets or clears one setting of a table, and drops those that it replaces or that cease to apply.
void changeSetting(Case& source, const std::string& table, const std::string& key, const std::optional<Value>& value);

/// Makes the faces those of a table: the picks of a group, or else its `on` list, with a new group if they have no
/// name. A boundary takes them away from the other boundaries.
void assignFaces(Case& source, const std::string& table, const Geometry& geometry, const FaceSet& faces);

/// How the case should refer to a file: by a relative path if it lies in or under the case's folder.
std::string pathFrom(const Case& source, const std::filesystem::path& file);

/// Makes a file that of [geometry]. `unit` is empty for one that states its own.
void setGeometryFile(Case& source, const std::filesystem::path& file, const std::string& unit);

/// Cuts the airfoil in a file from the geometry, or from a new tunnel if the case has none.
void addAirfoil(Case& source, const std::filesystem::path& file);

/// A case that never had a folder names its CAD files by whole paths. Saved beside them, they can all move together.
void shortenGeometryPaths(Case& source);

/// Moves the picks that `to` has lost to what their faces in `from` have become, where that can be told. Returns the
/// groups that changed.
std::vector<std::string> followPicks(Case& source, const GeometryPreview& from, const GeometryPreview& to);

} // namespace zonda::gui
