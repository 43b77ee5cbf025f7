#include "core/formats/scanner.h"

#include "core/base/names.h"
#include "core/base/text.h"

#include <charconv>

namespace zonda {
namespace {

bool isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

} // namespace

bool Scanner::atEnd() {
    while (_at < _content.size() && isBlank(_content[_at]))
        ++_at;
    return _at == _content.size();
}

bool Scanner::atLineEnd() {
    while (_at < _content.size() && _content[_at] != '\n' && isBlank(_content[_at]))
        ++_at;
    return _at == _content.size() || _content[_at] == '\n';
}

std::string_view Scanner::word() {
    if (atEnd())
        failAtEnd();
    const auto standsAlone = [&](char c) { return _parentheses && (c == '(' || c == ')'); };
    const std::size_t begin = _at++;
    if (!standsAlone(_content[begin]))
        while (_at < _content.size() && !isBlank(_content[_at]) && !standsAlone(_content[_at]))
            ++_at;
    return _content.substr(begin, _at - begin);
}

std::string_view Scanner::peek() {
    const std::string_view next = word();
    _at -= next.size();
    return next;
}

std::string_view Scanner::line() {
    const std::size_t begin = _at, end = std::min(_content.find('\n', _at), _content.size());
    _at = std::min(end + 1, _content.size());
    return trimmed(_content.substr(begin, end - begin));
}

void Scanner::skipPast(std::string_view mark) {
    const std::size_t found = _content.find(mark, _at);
    _at = found == std::string_view::npos ? _content.size() : found + mark.size();
    if (found == std::string_view::npos)
        failAtEnd();
}

long long Scanner::integerIn(std::string_view text, int base) const {
    long long number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number, base);
    if (error != std::errc() || end != text.data() + text.size())
        fail(Text::tr("\"{0}\" is not a whole number.").with(text.substr(0, 40)));
    return number;
}

double Scanner::real() {
    const std::string_view text = word();
    std::optional<double> number = parseNumber(text);
    if (!number)
        number = parseNumber(replaced(replaced(lowerCase(text), "d", "e"), ",", "."));
    if (!number)
        fail(Text::tr("\"{0}\" is not a number.").with(text.substr(0, 40)));
    return *number;
}

Vec3 Scanner::point(int dimension) {
    Vec3 point;
    for (int axis = 0; axis < dimension; ++axis)
        point[axis] = real();
    return point;
}

std::size_t Scanner::promised(long long count, std::size_t leastBytesEach) const {
    if (count < 0 || static_cast<std::size_t>(count) > bytesLeft() / leastBytesEach)
        fail(Text::tr("The file promises {0} entries, but is too short to hold them: it is cut off or damaged.")
                 .with(count));
    return static_cast<std::size_t>(count);
}

std::string_view Scanner::take(std::size_t size) {
    if (size > bytesLeft())
        failAtEnd();
    _at += size;
    return _content.substr(_at - size, size);
}

Place Scanner::place() const {
    const std::string_view read = _content.substr(0, _at > 0 ? _at - 1 : 0);
    const bool binary = _content.find('\0') != std::string_view::npos;
    return {_file, binary ? 0 : 1 + static_cast<int>(std::ranges::count(read, '\n'))};
}

void Scanner::fail(std::string cause, std::string remedy) const {
    throw Error(Failure::BadInput, place(), std::move(cause), std::move(remedy));
}

void Scanner::fail(std::string cause) const {
    fail(std::move(cause), Text::tr("Copy the file again, or export it again."));
}

void Scanner::failAt(std::string_view unexpected) const {
    fail(Text::tr("\"{0}\" does not belong here.").with(unexpected.substr(0, 40)));
}

void Scanner::failAtCellType(std::string_view type) const {
    fail(Text::tr("Cells of type {0} are not read.").with(type),
         Text::tr("Export triangles, quadrilaterals, tetrahedra, pyramids, prisms or hexahedra, of first or second "
                  "order."));
}

void Scanner::failAtEnd() const {
    fail(Text::tr("The file is cut off."));
}

void NodeNumbers::add(long long number, const Scanner& in) {
    if (!_places.try_emplace(number, static_cast<Index>(_places.size())).second)
        in.fail(Text::tr("Node {0} is given twice.").with(number));
}

Index NodeNumbers::find(long long number, const Scanner& in) const {
    const auto place = _places.find(number);
    if (place == _places.end())
        failAtMissingNode(number, in);
    return place->second;
}

void failAtMissingNode(long long number, const Scanner& in) {
    in.fail(Text::tr("Node {0} is used, but is not in the file.").with(number));
}

std::string unquoted(std::string_view text) {
    text = trimmed(text);
    const bool quoted = text.size() >= 2 && text.front() == '"' && text.back() == '"';
    return std::string(quoted ? trimmed(text.substr(1, text.size() - 2)) : text);
}

} // namespace zonda
