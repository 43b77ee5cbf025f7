#include "core/formats/file_format.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/text.h"
#include "core/formats/readers.h"

#include <fstream>
#include <mutex>
#include <variant>

namespace zonda {
namespace {

namespace fs = std::filesystem;

std::string headOf(const fs::path& file, const Place& namedAt) {
    requireFile(file, namedAt);
    std::ifstream stream(file, std::ios::binary);
    if (!stream)
        readBytes(file, 0, namedAt); // throws, with the system's reason
    std::string head(std::size_t{1} << 16, '\0');
    stream.read(head.data(), std::ssize(head));
    head.resize(stream.gcount());
    return head;
}

/// The lines that are not blank, in lower case, each as its words.
std::vector<std::vector<std::string>> wordsOf(const std::string& text) {
    std::vector<std::vector<std::string>> lines;
    for (std::string line : split(lowerCase(plainSigns(text)), '\n')) {
        std::ranges::replace_if(
            line, [](char c) { return std::string_view("\t\r,;|\"").find(c) != std::string_view::npos; }, ' ');
        std::vector<std::string> words = split(line, ' ');
        std::erase(words, "");
        if (!words.empty())
            lines.push_back(std::move(words));
    }
    return lines;
}

std::optional<FileFormat> formatOfText(const std::string& text) {
    using Words = std::vector<std::string>;
    const std::vector<Words> lines = wordsOf(text);
    if (lines.empty())
        return std::nullopt;
    const auto anyLine = [&](const auto& test) { return std::ranges::any_of(lines, test); };
    const auto anyBegins = [&](const char* start) {
        return anyLine([&](const Words& words) { return words[0].starts_with(start); });
    };
    const auto isNumber = [](const std::string& word) { return parseNumber(word).has_value(); };
    const std::string_view start = std::string_view(text).substr(0, 4096);
    constexpr std::size_t sectionColumn = 72;

    if (start.find("ISO-10303-21") != std::string_view::npos)
        return FileFormat::Step;
    if (start.find("CASCADE Topology") != std::string_view::npos)
        return FileFormat::Brep;
    if (start.size() >= 80 && start.find('\n') >= 80 && start[sectionColumn] == 'S' && start[79] == '1')
        return FileFormat::Iges;
    if (anyBegins("$meshformat"))
        return FileFormat::Gmsh;
    if (anyBegins("solid") && (anyBegins("facet") || anyBegins("endsolid")))
        return FileFormat::StlText;
    if (anyLine([](const Words& words) { return words[0] == "mesh" && contains(words, "elemtype"); }))
        return FileFormat::Gid;
    if (anyBegins("ndime"))
        return FileFormat::Su2;
    if (lines.size() > 2 && lines[0] == Words{"-1"} && lines[1].size() == 1 && isNumber(lines[1][0]))
        return FileFormat::Unv;
    if (lines[0][0].starts_with('(') && isDigit(joined(lines[0], "")[1]))
        return FileFormat::Fluent;
    if (anyLine([&](const Words& words) { return words.size() >= 4 && words[0] == "v" && isNumber(words[1]); }))
        return FileFormat::Obj;
    // Decimal commas split each number in two.
    const auto isPoint = [&](const Words& words) {
        return words.size() >= 2 && words.size() <= 4 && std::ranges::all_of(words, isNumber);
    };
    if (const auto points = std::ranges::count_if(lines, isPoint); points >= 5 && 3 * points > std::ssize(lines))
        return FileFormat::Airfoil;
    return std::nullopt;
}

/// The outcome of reading a mesh is kept, since a case is checked at each edit.
FileProbe probeMesh(const fs::path& file, const Place& namedAt) {
    struct Known {
        std::pair<fs::file_time_type, std::uintmax_t> stamp;
        std::variant<FileProbe, Error> outcome;
    };
    static std::mutex mutex;
    static std::map<fs::path, Known> known;
    std::error_code ignored;
    const std::pair stamp(fs::last_write_time(file, ignored), fs::file_size(file, ignored));
    const std::lock_guard lock(mutex);
    if (!known.contains(file) || known[file].stamp != stamp) {
        try {
            known[file] = {stamp, readMeshFile(file, namedAt).probe()};
        } catch (const Error& error) {
            known[file] = {stamp, error};
        }
    }
    if (const Error* error = std::get_if<Error>(&known[file].outcome))
        throw Error(error->failure(), error->problems());
    return std::get<FileProbe>(known[file].outcome);
}

} // namespace

FileFormat formatOf(const fs::path& file, const Place& namedAt) {
    const std::string head = headOf(file, namedAt);
    std::error_code ignored;
    if (looksLikeBinaryStl(head, fs::file_size(file, ignored)))
        return FileFormat::StlBinary;
    if (const std::optional<FileFormat> format = formatOfText(decodeText(head).value_or(head)))
        return *format;
    throw Error(
        Failure::BadInput, namedAt.file.empty() && namedAt.key.empty() ? Place{file.string()} : namedAt,
        Text::tr("\"{0}\" is empty, or is in no format that Zonda reads.").with(file.string()),
        Text::tr("Give CAD as STEP, IGES or BREP; a surface as STL or OBJ; a mesh as Gmsh 2.2 or 4.1, GiD, SU2, "
                 "UNV or ASCII Fluent; or an airfoil's coordinates. Unpack a compressed file first."));
}

FileProbe probeFile(const fs::path& file, const Place& namedAt) {
    switch (const FileFormat format = formatOf(file, namedAt)) {
    case FileFormat::Step:
    case FileFormat::Iges:
    case FileFormat::Brep:
        return {format, FileKind::Cad, 3, format != FileFormat::Brep};
    case FileFormat::StlText:
    case FileFormat::StlBinary:
    case FileFormat::Obj:
        return {format, FileKind::Surface};
    case FileFormat::Airfoil:
        return {format, FileKind::Airfoil, 2};
    default:
        return probeMesh(file, namedAt);
    }
}

std::string formatName(FileFormat format) {
    constexpr std::array names{"STEP", "IGES", "BREP", "STL", "STL",    "OBJ",
                               "Gmsh", "GiD",  "SU2",  "UNV", "Fluent", "XY"};
    return names[static_cast<std::size_t>(format)];
}

} // namespace zonda
