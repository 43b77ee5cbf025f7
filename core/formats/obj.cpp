#include "core/base/names.h"
#include "core/base/text.h"
#include "core/formats/polygon.h"
#include "core/formats/readers.h"

namespace zonda {
namespace {

/// Each corner is "point/texture/normal", and counts from 1, or backward from the last point so far.
std::vector<Index> readCorners(Scanner& in, long long pointCount) {
    std::vector<Index> corners;
    while (!in.atLineEnd() && !in.peek().starts_with('#')) {
        const std::string_view word = in.word();
        if (word == "\\") {
            in.line();
            continue;
        }
        const long long number = in.integerIn(word.substr(0, word.find('/')));
        const long long place = number < 0 ? pointCount + number : number - 1;
        if (place < 0 || place >= pointCount)
            failAtMissingNode(number, in);
        corners.push_back(static_cast<Index>(place));
    }
    constexpr std::size_t most = 20000;
    if (corners.size() < 3 || corners.size() > most)
        in.fail(Text::tr("This face has {0} corners, but needs 3 to {1}.").with(corners.size(), most));
    return corners;
}

} // namespace

MeshFile readObj(Scanner& in) {
    MeshFile file;
    std::string object, group;
    Index label = 0;
    while (!in.atEnd()) {
        const std::string key = lowerCase(in.word());
        if (key == "v") {
            file.points.push_back(in.point());
        } else if (key == "f") {
            for (const auto& [a, b, c] : triangulateLoop(readCorners(in, std::ssize(file.points)), file.points))
                file.elements.push_back({2, 3, label, {a, b, c}});
        } else if (key == "surf") {
            in.fail(Text::tr("The file has free-form surfaces, which are not read from OBJ."),
                    Text::tr("Export it as polygons, or as STEP."));
        }
        const std::string_view rest = in.line();
        if (key == "o")
            group.clear();
        if (key == "o" || key == "g") {
            (key == "o" ? object : group) = unquoted(rest);
            label = file.labelFor({group, object});
        }
    }
    return file;
}

} // namespace zonda
