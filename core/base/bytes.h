#pragma once

#include "core/base/error.h"
#include "core/base/vec3.h"

#include <bit>
#include <cstring>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// Values to bytes and back. A struct takes part through one function that lists its members for both directions:
//     void members(auto& io, Thing& thing) { io(thing.a, thing.b); }

namespace zonda {

static_assert(std::endian::native == std::endian::little, "Stored numbers are little-endian.");

/// Types whose every byte is data, so that they can be copied as they lie in memory.
template <class T>
concept Packed = std::is_arithmetic_v<T> || std::is_enum_v<T> || std::is_same_v<T, Vec3> ||
    std::is_same_v<T, std::array<Index, 3>> || std::is_same_v<T, std::array<Index, 4>> ||
    std::is_same_v<T, std::array<Vec3, 2>>;

class ByteWriter {
public:
    template <class... Values>
    void operator()(const Values&... values) {
        (write(values), ...);
    }

    std::string bytes;
    bool skipsPlaces = false; ///< for digests, which must not depend on the lines of a file

private:
    template <class T>
    void write(const T& value) {
        if constexpr (Packed<T>)
            bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
        else
            members(*this, const_cast<T&>(value)); // only read
    }
    template <class T>
    void write(const std::vector<T>& values) {
        write(std::uint64_t{values.size()});
        if constexpr (Packed<T> && !std::is_same_v<T, bool>)
            bytes.append(reinterpret_cast<const char*>(values.data()), sizeof(T) * values.size());
        else
            for (const T& value : values)
                write(value);
    }
    template <class T>
    void write(const std::optional<T>& value) {
        write(value.has_value());
        if (value)
            write(*value);
    }
    void write(const std::string& text) {
        write(std::uint64_t{text.size()});
        bytes += text;
    }
    void write(const std::map<std::string, double>& numbers) {
        write(std::uint64_t{numbers.size()});
        for (const auto& [name, number] : numbers)
            (*this)(name, number);
    }
    void write(const Place& place) {
        if (!skipsPlaces)
            (*this)(place.file, place.line, place.key);
    }
};

/// Throws std::out_of_range when the bytes run out.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : _rest(bytes) {}

    template <class... Values>
    void operator()(Values&... values) {
        (read(values), ...);
    }

    bool atEnd() const { return _rest.empty(); }

private:
    const char* take(std::size_t size) {
        const char* taken = _rest.data();
        _rest = _rest.substr(size);
        return taken;
    }
    std::size_t count() {
        std::uint64_t size = 0;
        read(size);
        if (size > _rest.size())
            throw std::out_of_range("more entries than bytes");
        return size;
    }
    template <class T>
    void read(T& value) {
        if constexpr (Packed<T>)
            std::memcpy(static_cast<void*>(&value), take(sizeof value), sizeof value);
        else
            members(*this, value);
    }
    template <class T>
    void read(std::vector<T>& values) {
        values.resize(count());
        for (T& value : values)
            read(value);
    }
    template <class T>
    void read(std::optional<T>& value) {
        bool present = false;
        read(present);
        if (present)
            read(value.emplace());
    }
    void read(bool& flag) { flag = *take(1) != 0; }
    void read(std::string& text) {
        const std::size_t size = count();
        text.assign(take(size), size);
    }
    void read(std::map<std::string, double>& numbers) {
        for (std::size_t left = count(); left > 0; --left) {
            std::string name;
            read(name);
            read(numbers[name]);
        }
    }
    void read(Place& place) { (*this)(place.file, place.line, place.key); }

    std::string_view _rest;
};

void members(auto& io, Problem& problem) {
    io(problem.place, problem.cause, problem.remedy, problem.warning, problem.marks);
}

template <class T>
std::string toBytes(const T& value) {
    ByteWriter writer;
    writer(value);
    return std::move(writer.bytes);
}

template <class T>
T fromBytes(std::string_view bytes) {
    T value{};
    ByteReader reader(bytes);
    reader(value);
    return value;
}

} // namespace zonda
