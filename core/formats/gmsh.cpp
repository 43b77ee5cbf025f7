#include "core/base/names.h"
#include "core/base/text.h"
#include "core/formats/readers.h"

// Versions 2.2 and 4.1, as text or binary.

namespace zonda {
namespace {

struct ElementType {
    int number = 0;
    std::uint8_t dimension = 0, corners = 0;
    int nodes = 0; ///< the corners come first
};

constexpr std::array<ElementType, 40> elementTypes{{
    {15, 0, 1, 1},   {1, 1, 2, 2},    {8, 1, 2, 3},   {26, 1, 2, 4},  {27, 1, 2, 5},   {28, 1, 2, 6},  {2, 2, 3, 3},
    {9, 2, 3, 6},    {20, 2, 3, 9},   {21, 2, 3, 10}, {22, 2, 3, 12}, {23, 2, 3, 15},  {24, 2, 3, 15}, {25, 2, 3, 21},
    {3, 2, 4, 4},    {16, 2, 4, 8},   {10, 2, 4, 9},  {36, 2, 4, 16}, {37, 2, 4, 25},  {38, 2, 4, 36}, {4, 3, 4, 4},
    {11, 3, 4, 10},  {29, 3, 4, 20},  {30, 3, 4, 35}, {31, 3, 4, 56}, {7, 3, 5, 5},    {19, 3, 5, 13}, {14, 3, 5, 14},
    {118, 3, 5, 30}, {119, 3, 5, 55}, {6, 3, 6, 6},   {18, 3, 6, 15}, {13, 3, 6, 18},  {90, 3, 6, 40}, {91, 3, 6, 75},
    {5, 3, 8, 8},    {17, 3, 8, 20},  {12, 3, 8, 27}, {92, 3, 8, 64}, {93, 3, 8, 125},
}};

class GmshReader {
public:
    explicit GmshReader(Scanner& in) : _in(in) {}

    MeshFile read() {
        while (!_in.atEnd()) {
            const std::string section(_in.line());
            if (!section.starts_with('$'))
                _in.failAt(section);
            const std::string end = "$End" + section.substr(1);
            if (!readSection(section))
                _in.skipPast(end);
            else if (const std::string_view word = _in.word(); word != end)
                _in.failAt(word);
        }
        nameElements();
        return std::move(_file);
    }

private:
    using Key = std::pair<long long, long long>; ///< a dimension and a tag

    long long tag() { return _binary ? _in.raw<std::int32_t>() : _in.integer(); }
    long long size() { return _binary && _entities ? _in.raw<std::int64_t>() : tag(); }
    std::size_t count() { return _in.promised(size()); }
    double real() { return _binary ? _in.raw<double>() : _in.real(); }

    /// A count that is text in a binary file too.
    std::size_t countLine() { return _in.promised(_in.integerIn(_in.line())); }

    std::vector<long long> tags() {
        std::vector<long long> list(count());
        for (long long& entry : list)
            entry = tag();
        return list;
    }

    bool readSection(const std::string& section) {
        if (section == "$MeshFormat")
            readFormat();
        else if (section == "$PhysicalNames")
            readNames();
        else if (section == "$Entities" || section == "$PartitionedEntities")
            readEntities(section != "$Entities");
        else if (section == "$Nodes")
            _entities ? readNodeBlocks() : readNodes();
        else if (section == "$Elements")
            _entities ? readElementBlocks() : readElements();
        else
            return false;
        return true;
    }

    void readFormat() {
        const double version = _in.real();
        _entities = version >= 4;
        _binary = _in.integer() != 0;
        const bool usualSizes = _in.line() == "8";
        if (version != 4.1 && std::floor(version) != 2)
            _in.fail(Text::tr("Version {0} of Gmsh's format is not read.").with(version),
                     Text::tr("Save the mesh as version 4.1 or 2.2."));
        if (_binary && (!usualSizes || tag() != 1))
            _in.fail(Text::tr("This binary file comes from another kind of computer."),
                     Text::tr("Save the mesh as ASCII."));
    }

    void readNames() {
        for (std::size_t left = countLine(); left > 0; --left) {
            const Key group{_in.integer(), _in.integer()};
            _names[group] = unquoted(_in.line());
        }
    }

    void readEntities(bool partitioned) {
        if (partitioned) {
            size();
            for (std::size_t ghostTags = 2 * count(); ghostTags > 0; --ghostTags)
                tag();
        }
        const std::array counts{count(), count(), count(), count()};
        for (int dimension = 0; dimension <= 3; ++dimension) {
            for (std::size_t left = counts[dimension]; left > 0; --left) {
                const Key entity{dimension, tag()};
                const bool betweenPartitions = partitioned && Key{tag(), tag()}.first != dimension;
                if (partitioned)
                    tags();
                for (int bound = 0; bound < (dimension == 0 ? 3 : 6); ++bound)
                    _binary ? _in.take(sizeof(double)) : _in.word();
                _groupsOf[entity] = tags();
                if (betweenPartitions)
                    _groupsOf.erase(entity);
                if (dimension > 0)
                    tags();
            }
        }
    }

    void readPoint() {
        const Vec3 point{real(), real(), real()};
        if (!std::isfinite(norm(point)))
            _in.failAt(pointText(point, 3));
        _file.points.push_back(point);
    }

    void readNodes() {
        for (std::size_t left = countLine(); left > 0; --left) {
            _nodes.add(tag(), _in);
            readPoint();
        }
    }

    /// The header also has the total, and the range of the tags.
    std::size_t blockCount() { return _in.promised(std::array{size(), size(), size(), size()}[0]); }

    void readNodeBlocks() {
        for (std::size_t blocks = blockCount(); blocks > 0; --blocks) {
            const Key entity{tag(), tag()};
            const long long parameters = tag() != 0 ? entity.first : 0;
            const std::size_t nodes = count();
            for (std::size_t i = 0; i < nodes; ++i)
                _nodes.add(size(), _in);
            for (std::size_t i = 0; i < nodes; ++i) {
                readPoint();
                for (long long k = 0; k < parameters; ++k)
                    real();
            }
        }
    }

    const ElementType& readType() {
        const long long number = tag();
        const auto* type = std::ranges::find(elementTypes, number, &ElementType::number);
        if (type == elementTypes.end())
            _in.failAtCellType(std::to_string(number));
        return *type;
    }

    /// Its label is for now the number of its source: a physical group in version 2, and an entity in version 4.
    void readElement(const ElementType& type, long long source) {
        const Index label =
            _sources.try_emplace({type.dimension, source}, static_cast<Index>(_sources.size())).first->second;
        MeshFile::Element element{type.dimension, type.corners, label};
        for (int node = 0; node < type.nodes; ++node)
            if (const long long number = size(); node < type.corners)
                element.points[node] = _nodes.find(number, _in);
        if (type.dimension > 0)
            _file.elements.push_back(element);
    }

    /// A binary file gives the type and the number of tags once for a run of elements.
    void readElements() {
        for (std::size_t left = countLine(); left > 0;) {
            if (!_binary)
                tag();
            const ElementType& type = readType();
            const std::size_t run = _binary ? count() : 1, tagCount = count();
            for (std::size_t i = 0; i < run && left > 0; ++i, --left) {
                if (_binary)
                    tag();
                const long long group = tagCount > 0 ? tag() : 0;
                for (std::size_t k = 1; k < tagCount; ++k)
                    tag();
                readElement(type, group);
            }
        }
    }

    void readElementBlocks() {
        for (std::size_t blocks = blockCount(); blocks > 0; --blocks) {
            const Key entity{tag(), tag()};
            const ElementType& type = readType();
            for (std::size_t left = count(); left > 0; --left) {
                size();
                readElement(type, entity.second);
            }
        }
    }

    /// A physical group without a name goes by its number.
    void nameElements() {
        std::vector<Index> labels(_sources.size());
        for (const auto& [source, number] : _sources) {
            std::vector<std::string> names;
            for (const long long group : _entities ? _groupsOf[source] : std::vector{source.second}) {
                const auto name = _names.find({source.first, std::abs(group)});
                if (group != 0)
                    names.push_back(name != _names.end() ? name->second : std::to_string(std::abs(group)));
            }
            labels[number] = _file.labelFor(names);
        }
        for (MeshFile::Element& element : _file.elements)
            element.label = labels[element.label];
    }

    Scanner& _in;
    MeshFile _file;
    NodeNumbers _nodes;
    bool _binary = false;
    bool _entities = false; ///< version 4
    std::map<Key, std::string> _names;
    std::map<Key, std::vector<long long>> _groupsOf;
    std::map<Key, Index> _sources;
};

} // namespace

MeshFile readGmsh(Scanner& in) {
    return GmshReader(in).read();
}

} // namespace zonda
