#pragma once

#include "core/base/error.h"

#include <cstring>
#include <string_view>
#include <unordered_map>

namespace zonda {

/// Takes words, numbers and raw values from the content of a file. What is not there throws an Error of kind BadInput
/// that names the line.
class Scanner {
public:
    Scanner(std::string_view content, std::string file) : _content(content), _file(std::move(file)) {}

    /// Makes each parenthesis a word of its own.
    void splitAtParentheses() { _parentheses = true; }

    /// These two pass over blanks; `atEnd` over line ends too.
    bool atEnd();
    bool atLineEnd();

    std::string_view word();
    std::string_view peek();

    /// The rest of the line, trimmed.
    std::string_view line();

    /// Moves to just after the next `mark`.
    void skipPast(std::string_view mark);

    long long integer(int base = 10) { return integerIn(word(), base); }
    long long integerIn(std::string_view text, int base = 10) const;

    /// With a decimal point or comma, and "e" or Fortran's "D" before the exponent.
    double real();
    Vec3 point(int dimension = 3);

    /// The number of entries that are said to follow, if the rest of the file has room for them.
    std::size_t promised(long long count, std::size_t leastBytesEach = 2) const;

    template <class T>
    T raw() {
        T value{};
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }
    std::string_view take(std::size_t size);
    std::size_t bytesLeft() const { return _content.size() - _at; }

    /// The file, and unless it is binary the line of what was last read.
    Place place() const;

    /// The second form has the remedy for a damaged file.
    [[noreturn]] void fail(std::string cause, std::string remedy) const;
    [[noreturn]] void fail(std::string cause) const;
    [[noreturn]] void failAt(std::string_view unexpected) const;
    [[noreturn]] void failAtCellType(std::string_view type) const;
    [[noreturn]] void failAtEnd() const;

private:
    std::string_view _content;
    std::string _file;
    std::size_t _at = 0;
    bool _parentheses = false;
};

/// From the numbers that a file gives its nodes to their places in MeshFile::points.
class NodeNumbers {
public:
    /// The next point has this number.
    void add(long long number, const Scanner& in);
    Index find(long long number, const Scanner& in) const;

private:
    std::unordered_map<long long, Index> _places;
};

[[noreturn]] void failAtMissingNode(long long number, const Scanner& in);

/// The text without the double quotes round it.
std::string unquoted(std::string_view text);

} // namespace zonda
