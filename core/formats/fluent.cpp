#include "core/base/names.h"
#include "core/base/text.h"
#include "core/formats/readers.h"

// Numbered sections in parentheses, with whole numbers in hexadecimal. Cells are given only through their faces.

namespace zonda {
namespace {

using Element = MeshFile::Element;

class FluentReader {
public:
    explicit FluentReader(Scanner& in) : _in(in), _mostEntries(static_cast<long long>(in.bytesLeft())) {
        in.splitAtParentheses();
    }

    MeshFile read() {
        while (!_in.atEnd()) {
            expect("(");
            readSection(_in.integer());
            skipToClose();
        }
        if (std::ssize(_faces) < _declaredFaces)
            _in.failAtEnd();
        for (const Face& face : _faces)
            if (const Index last = std::ranges::max(face.element.corners()); last >= std::ssize(_file.points))
                failAtMissingNode(last + 1, _in);
        addCells();
        for (const Face& face : _faces)
            if (face.named)
                _file.elements.emplace_back(face.element).label = labelOf(face.element.label);
        return std::move(_file);
    }

private:
    struct Face {
        Element element;            ///< labelled with its zone
        std::array<Index, 2> cells; ///< from 1; 0 where there is none
        bool named = false;
    };

    /// As in "(zone first last type shape)". Zone 0 only declares the total.
    struct Range {
        Index zone = 0, first = 0, last = 0, type = 0, shape = 0;
    };

    void expect(std::string_view wanted) {
        if (const std::string_view word = _in.word(); word != wanted)
            _in.failAt(word);
    }

    void skipToClose() {
        bool quoted = false;
        for (int depth = 1; depth > 0;) {
            const char c = _in.raw<char>();
            if (c == '\\')
                _in.raw<char>();
            quoted = c != '\n' && quoted != (c == '"');
            depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
        }
    }

    /// No number of a node, face or cell can be more than the file has bytes.
    Index hex() {
        const long long number = _in.integer(16);
        if (number < 0 || number > _mostEntries)
            _in.promised(number);
        return static_cast<Index>(number);
    }

    Range readRange() {
        expect("(");
        Range range{static_cast<Index>(_in.integer(16)), hex(), hex()};
        for (Index* more : {&range.type, &range.shape})
            *more = _in.peek() == ")" ? 0 : static_cast<Index>(_in.integer(16));
        skipToClose();
        if (range.zone != 0 && range.first < 1)
            _in.failAt("0");
        return range;
    }

    void readSection(long long section) {
        if (section == 2) {
            _dimension = _in.integer() == 2 ? 2 : 3;
        } else if (section == 10) {
            readNodes(readRange());
        } else if (section == 12) {
            _cellZones.push_back(readRange());
        } else if (section == 13) {
            readFaces(readRange());
        } else if (section == 39 || section == 45) {
            expect("(");
            const long long zone = _in.integer(); // decimal here
            _in.word();
            _names[zone] = unquoted(_in.word());
            skipToClose();
        } else if (section == 58 || section == 59) {
            _in.fail(Text::tr("The mesh has hanging nodes."), Text::tr("Export it as it was before adaption."));
        } else if (section > 2000 && section < 4000) {
            _in.fail(Text::tr("Binary Fluent files are not read."), Text::tr("Save the mesh as ASCII."));
        }
    }

    void readNodes(const Range& range) {
        _dimension = range.shape == 2 || range.shape == 3 ? range.shape : _dimension;
        if (range.zone == 0 || _in.peek() == ")")
            return;
        expect("(");
        _file.points.resize(std::max<std::size_t>(_file.points.size(), range.last));
        for (Index node = range.first; node <= range.last; ++node)
            _file.points[node - 1] = _in.point(_dimension);
        expect(")");
    }

    void readFaces(const Range& range) {
        constexpr int interior = 2, mixed = 0, polygonal = 5;
        if (range.zone == 0 || _in.peek() == ")") {
            _declaredFaces = std::max(_declaredFaces, range.last);
            return;
        }
        expect("(");
        for (Index number = range.first; number <= range.last; ++number) {
            const Index count = range.shape == mixed || range.shape == polygonal ? hex() : range.shape;
            if (count < 2 || count > 4)
                _in.failAtCellType("polyhedral");
            Element element{static_cast<std::uint8_t>(count == 2 ? 1 : 2), static_cast<std::uint8_t>(count),
                            range.zone};
            for (Index corner = 0; corner < count; ++corner)
                if (element.points[corner] = hex() - 1; element.points[corner] < 0)
                    failAtMissingNode(0, _in);
            const std::array cells{hex(), hex()};
            _faces.push_back({element, cells, range.type != interior || cells[0] == 0 || cells[1] == 0});
        }
        expect(")");
    }

    Index labelOf(Index zone) {
        if (!_labels.contains(zone))
            _labels[zone] = _file.labelFor({_names.contains(zone) ? _names[zone] : fmt::format("zone-{}", zone)});
        return _labels[zone];
    }

    void addCells() {
        std::vector<std::pair<Index, std::size_t>> uses;
        for (std::size_t face = 0; face < _faces.size(); ++face)
            for (const Index cell : _faces[face].cells)
                if (cell > 0)
                    uses.emplace_back(cell, face);
        std::ranges::sort(uses);
        std::vector<Element> faces;
        for (auto use = uses.begin(); use != uses.end();) {
            const Index number = use->first;
            for (faces.clear(); use != uses.end() && use->first == number; ++use)
                faces.push_back(_faces[use->second].element);
            const std::optional<Element> cell = cellWithSides(faces);
            if (!cell)
                _in.failAtCellType("polyhedral");
            const auto zone = std::ranges::find_if(_cellZones, [&](const Range& range) {
                return range.zone != 0 && range.first <= number && number <= range.last;
            });
            _file.elements.emplace_back(*cell).label = zone == _cellZones.end() ? 0 : labelOf(zone->zone);
        }
    }

    Scanner& _in;
    long long _mostEntries;
    MeshFile _file;
    int _dimension = 3;
    Index _declaredFaces = 0;
    std::vector<Face> _faces;
    std::vector<Range> _cellZones;
    std::map<long long, std::string> _names;
    std::map<Index, Index> _labels;
};

} // namespace

MeshFile readFluent(Scanner& in) {
    return FluentReader(in).read();
}

} // namespace zonda
