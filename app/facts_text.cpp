#include "app/facts_text.h"

#include "core/base/names.h"
#include "core/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace zonda {
namespace {

/// One fact, in both of its forms.
struct Fact {
    const char* key;
    QJsonValue value;
    std::string label;
    std::string text;
};

class FactList {
public:
    void add(const char* key, const Text& label, const QJsonValue& value, const std::string& text) {
        facts.push_back({key, value, label, text});
    }
    void add(const char* key, const Text& label, const std::optional<Index>& count) {
        if (count)
            add(key, label, *count, std::to_string(*count));
    }
    void addMeasure(const char* key, const Text& label, const std::optional<double>& number, const std::string& unit) {
        if (number)
            add(key, label, *number, fmt::format("{:.6g}{}", *number, unit));
    }
    void add(const char* key, const Text& label, const Vec3& point, int dimension, const std::string& unit) {
        QJsonArray numbers;
        for (int axis = 0; axis < dimension; ++axis)
            numbers.append(point[axis]);
        add(key, label, numbers, pointText(point, dimension) + unit);
    }
    void add(const char* key, const Text& label, const std::vector<std::string>& names) {
        QJsonArray texts;
        for (const std::string& name : names)
            texts.append(QString::fromStdString(name));
        add(key, label, texts, joined(names));
    }

    std::vector<Fact> facts;
};

std::vector<Fact> listOf(const FileFacts& file) {
    constexpr std::array kindKeys{"cad", "surface", "mesh", "airfoil"};
    const std::array kinds{Text::tr("CAD geometry"), Text::tr("surface of triangles"), Text::tr("ready mesh"),
                           Text::tr("airfoil coordinates")};
    const auto kind = static_cast<std::size_t>(file.probe.kind);
    const int dimension = file.probe.dimension;
    const auto metres = [&](int power) -> std::string {
        return file.unit.empty() ? "" : power == 1 ? " m" : fmt::format(" m^{}", power);
    };
    const std::string format = formatName(file.probe.format);
    FactList list;
    list.add("format", Text::tr("Format"), QString::fromStdString(format), format);
    list.add("kind", Text::tr("Content"), kindKeys[kind], kinds[kind].str());
    list.add("dimension", Text::tr("Dimension"), dimension);
    list.add("unit", Text::tr("Unit"), file.unit.empty() ? QJsonValue() : QString::fromStdString(file.unit),
             file.unit.empty() ? Text::tr("none; lengths are the file's own numbers").str() : file.unit);
    list.add("bbox_min", Text::tr("Lower corner"), file.min, dimension, metres(1));
    list.add("bbox_max", Text::tr("Upper corner"), file.max, dimension, metres(1));
    list.addMeasure("volume", dimension == 2 ? Text::tr("Area") : Text::tr("Volume"), file.volume, metres(dimension));
    list.addMeasure("area", dimension == 2 ? Text::tr("Perimeter") : Text::tr("Area"), file.area,
                    metres(dimension - 1));
    list.add("solids", Text::tr("Solids"), file.solids);
    list.add("faces", Text::tr("Faces"), file.faces);
    list.add("triangles", Text::tr("Triangles"), file.triangles);
    if (file.watertight)
        list.add("watertight", Text::tr("Watertight"), *file.watertight,
                 (*file.watertight ? Text::tr("yes") : Text::tr("no")).str());
    list.add("open_edges", Text::tr("Open edges"), file.openEdges);
    list.add("nodes", Text::tr("Nodes"), file.nodes);
    list.add("cells", Text::tr("Cells"), file.cells);
    if (file.probe.kind != FileKind::Airfoil)
        list.add("boundaries", Text::tr("Named faces"), file.boundaries);
    if (file.probe.kind == FileKind::Mesh)
        list.add("regions", Text::tr("Named regions"), file.regions);
    list.add("points", Text::tr("Points"), file.points);
    list.addMeasure("thickness", Text::tr("Thickness over chord"), file.thickness, "");
    return list.facts;
}

} // namespace

std::string factsAsText(const FileFacts& facts) {
    std::vector<std::string> lines;
    for (const Fact& fact : listOf(facts))
        if (!fact.text.empty())
            lines.push_back(fmt::format("{:<24}{}", fact.label, fact.text));
    return joined(lines, "\n");
}

std::string factsAsJson(const FileFacts& facts) {
    QJsonObject object;
    for (const Fact& fact : listOf(facts))
        object[fact.key] = fact.value;
    return QJsonDocument(object).toJson().trimmed().toStdString();
}

} // namespace zonda
