#include "core/base/names.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/formats/readers.h"

// The I-DEAS universal file: numbered datasets, each between two lines that hold "-1".

namespace zonda {
namespace {

/// Which of an element's nodes are its corners. Those of second order have the others between them.
const std::vector<int>* cornersAmong(int dimension, std::size_t nodes) {
    static const std::map<std::pair<int, std::size_t>, std::vector<int>> corners{
        {{1, 2}, {0, 1}},
        {{1, 3}, {0, 2}},
        {{2, 3}, {0, 1, 2}},
        {{2, 6}, {0, 2, 4}},
        {{2, 4}, {0, 1, 2, 3}},
        {{2, 8}, {0, 2, 4, 6}},
        {{3, 4}, {0, 1, 2, 3}},
        {{3, 10}, {0, 2, 4, 9}},
        {{3, 5}, {0, 1, 2, 3, 4}},
        {{3, 13}, {0, 2, 4, 6, 12}},
        {{3, 6}, {0, 1, 2, 3, 4, 5}},
        {{3, 15}, {0, 2, 4, 9, 11, 13}},
        {{3, 8}, {0, 1, 2, 3, 4, 5, 6, 7}},
        {{3, 20}, {0, 2, 4, 6, 12, 14, 16, 18}}};
    const auto found = corners.find({dimension, nodes});
    return found == corners.end() ? nullptr : &found->second;
}

class UnvReader {
public:
    explicit UnvReader(Scanner& in) : _in(in) {}

    MeshFile read() {
        while (!_in.atEnd()) {
            if (const std::string_view word = _in.word(); word != "-1")
                _in.failAt(word);
            const long long dataset = _in.integer();
            _in.line();
            if (dataset == 164)
                readUnits();
            else if (dataset == 2411 || dataset == 781)
                readNodes();
            else if (dataset == 2412)
                readElements();
            else if (dataset == 2435 || dataset == 2452 || dataset == 2467 || dataset == 2477)
                readGroups(4);
            else if (dataset == 2417 || dataset == 2429 || dataset == 2430 || dataset == 2432)
                readGroups(2);
            while (_in.line() != "-1")
                if (_in.atEnd())
                    _in.failAtEnd();
        }
        for (const auto& [name, place] : _nodeGroups)
            if (std::ranges::none_of(_file.labels, [&name = name](const auto& names) { return contains(names, name); }))
                _file.warnings.push_back(
                    {place, Text::tr("The group \"{0}\" holds no faces or cells, so it names nothing.").with(name),
                     Text::tr("Make it a group of faces in the program that wrote the mesh."), true});
        return std::move(_file);
    }

private:
    bool hasRecord() { return _in.peek() != "-1"; }

    void skip(int numbers) {
        for (; numbers > 0; --numbers)
            _in.integer();
    }

    /// The first factor is the number of the file's units in a metre.
    void readUnits() {
        _in.line();
        const double perMetre = _in.real();
        if (perMetre <= 0)
            _in.failAt(fmt::format("{}", perMetre));
        _file.metres = 1 / perMetre;
        _file.unit = fmt::format("{:.6g} m", _file.metres);
        for (const char* symbol : {"m", "mm", "cm", "um", "km", "in", "ft"}) {
            if (const double factor = requireUnit(symbol, Quantity::Length, {}).factor;
                std::abs(factor * perMetre - 1) < 1e-5) {
                _file.unit = symbol;
                _file.metres = factor;
            }
        }
    }

    void readNodes() {
        while (hasRecord()) {
            _nodes.add(_in.integer(), _in);
            skip(3);
            _file.points.push_back(_in.point());
        }
    }

    void readElements() {
        std::vector<Index> nodes;
        while (hasRecord()) {
            const long long number = _in.integer(), type = _in.integer();
            skip(3);
            nodes.resize(_in.promised(_in.integer()));
            // Rods and beams, then plates and shells, then solids.
            const std::uint8_t dimension = type < 40 ? 1 : type < 100 ? 2 : 3;
            skip(dimension == 1 ? 3 : 0);
            for (Index& node : nodes)
                node = _nodes.find(_in.integer(), _in);
            if (nodes.size() == 1)
                continue;
            const std::vector<int>* corners = cornersAmong(dimension, nodes.size());
            if (!corners)
                _in.failAtCellType(std::to_string(type));
            _elements[number] = _file.elements.size();
            MeshFile::Element& element = _file.elements.emplace_back(MeshFile::Element{dimension});
            for (const int corner : *corners)
                element.points[element.count++] = nodes[corner];
        }
    }

    void readGroups(int numbersEach) {
        constexpr int elementCode = 8;
        while (hasRecord()) {
            skip(7);
            const std::size_t count = _in.promised(_in.integer());
            _in.line();
            const std::string name = unquoted(_in.line());
            std::map<Index, Index> withName;
            for (std::size_t i = 0; i < count; ++i) {
                const long long code = _in.integer();
                const auto element = _elements.find(_in.integer());
                skip(numbersEach - 2);
                if (code != elementCode || element == _elements.end())
                    continue;
                Index& label = _file.elements[element->second].label;
                if (!withName.contains(label)) {
                    std::vector<std::string> names = _file.labels[label];
                    names.push_back(name);
                    withName[label] = _file.labelFor(names);
                }
                label = withName[label];
            }
            if (withName.empty())
                _nodeGroups[name] = {_in.place().file};
        }
    }

    Scanner& _in;
    MeshFile _file;
    NodeNumbers _nodes;
    std::unordered_map<long long, std::size_t> _elements;
    std::map<std::string, Place> _nodeGroups;
};

} // namespace

MeshFile readUnv(Scanner& in) {
    return UnvReader(in).read();
}

} // namespace zonda
