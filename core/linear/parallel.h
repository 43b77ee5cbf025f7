#pragma once

#include "core/base/profile.h"
#include "core/base/vec3.h"
#include "core/linear/communicator.h"

#include <omp.h>

#include <algorithm>
#include <limits>
#include <memory>
#include <vector>

// Work is cut into contiguous parts. Wherever the cuts could change a result, as in a sum, they depend on the size of
// the work alone, so that a run gives the same bits on any number of threads. The bodies must not throw.

namespace zonda {

struct Range {
    Index begin = 0;
    Index end = 0;

    bool contains(Index i) const { return static_cast<unsigned>(i - begin) < static_cast<unsigned>(end - begin); }
};

/// How many threads `count` items keep busy, if a thread pays for itself from `grain` items on.
inline int partsFor(std::size_t count, std::size_t grain) {
    return static_cast<int>(std::clamp<std::size_t>(count / grain, 1, omp_get_max_threads()));
}

inline Range partOf(std::size_t count, int part, int parts) {
    return {static_cast<Index>(count * part / parts), static_cast<Index>(count * (part + 1) / parts)};
}

template <class Body>
void forEachPart(int parts, const Body& body) {
    if (parts == 1) {
        body(0);
        return;
    }
    const InParallel timed;
    // The whole team always starts: libgomp ends and recreates its threads whenever the team's size changes.
#pragma omp parallel for schedule(static)
    for (int part = 0; part < parts; ++part)
        body(part);
}

/// The parts of a loop over a vector: an even number, the same on any number of threads.
inline int chunksFor(std::size_t count) {
    return static_cast<int>(std::clamp<std::size_t>(count / 6144 * 2, 1, 512));
}

template <class Body>
void parallelFor(std::size_t count, const Body& body) {
    const int parts = chunksFor(count);
    forEachPart(parts, [&](int part) {
        const Range range = partOf(count, part, parts);
#pragma GCC ivdep
        for (Index i = range.begin; i < range.end; ++i)
            body(i);
    });
}

/// Calls `body(item)` for items that each have a `node`. Those of one node come in order and on one thread.
template <class Items, class Body>
void forEachByNode(const Items& items, Index nodeCount, const Body& body) {
    const int parts = partsFor(items.size(), 2048);
    forEachPart(parts, [&](int part) {
        const Range own = partOf(nodeCount, part, parts);
        for (const auto& item : items)
            if (own.contains(item.node))
                body(item);
    });
}

/// `ofRange(range)` for each part of `count` items.
template <class Body>
auto partResults(std::size_t count, const Body& ofRange) {
    const int parts = chunksFor(count);
    std::vector<decltype(ofRange(Range{}))> results(parts);
    forEachPart(parts, [&](int part) { results[part] = ofRange(partOf(count, part, parts)); });
    return results;
}

template <class Term>
double globalSum(std::size_t count, const Term& term) {
    double total = 0;
    for (const double partial : partResults(count, [&](Range range) {
             double sum = 0;
#pragma omp simd reduction(+ : sum)
             for (Index i = range.begin; i < range.end; ++i)
                 sum += term(i);
             return sum;
         }))
        total += partial;
    return Communicator::sum(total);
}

/// The largest term, or 0 if none is positive.
template <class Term>
double globalMax(std::size_t count, const Term& term) {
    return Communicator::max(std::ranges::max(partResults(count, [&](Range range) {
        double largest = 0;
        for (Index i = range.begin; i < range.end; ++i)
            largest = std::max<double>(largest, term(i));
        return largest;
    })));
}

/// Where the term is largest, or first is not a number.
template <class Term>
Index placeOfLargest(std::size_t count, const Term& term) {
    const auto sizeAt = [&](Index i) { return std::isnan(term(i)) ? HUGE_VAL : term(i); };
    const std::vector<Index> places = partResults(count, [&](Range range) {
        Index place = range.begin;
        double largest = 0;
        for (Index i = range.begin; i < range.end; ++i) {
            if (const double size = sizeAt(i); size > largest) {
                largest = size;
                place = i;
            }
        }
        return place;
    });
    return std::ranges::max(places, {}, sizeAt);
}

template <class Vector>
void fillZero(Vector& values) {
    parallelFor(values.size(), [data = values.data()](Index i) { data[i] = {}; });
}

/// Has all threads fetch the pages of fresh memory, which takes far longer than filling them.
void fetchPages(void* start, std::size_t bytes);

template <class T>
void resizeInParallel(std::vector<T>& values, std::size_t size) {
    if (size > values.capacity()) {
        values.reserve(size);
        fetchPages(values.data(), sizeof(T) * size);
    }
    values.resize(size);
}

template <class T = double>
std::vector<T> zeros(std::size_t size) {
    std::vector<T> values;
    resizeInParallel(values, size);
    return values;
}

/// Leaves new values unset, so that the threads that use the memory are the first to touch it.
template <class T>
struct LeaveUnset : std::allocator<T> {
    template <class Other>
    struct rebind {                      // NOLINT(readability-identifier-naming): the standard's name
        using other = LeaveUnset<Other>; // NOLINT(readability-identifier-naming)
    };

    void construct(T* /*place*/) {}
    void construct(T* place, const T& value) { std::construct_at(place, value); }
};

/// For large arrays of plain values.
template <class T>
using Buffer = std::vector<T, LeaveUnset<T>>;

template <class From, class To>
void copyAll(const From& from, To& to) {
    parallelFor(from.size(), [source = from.data(), target = to.data()](Index i) { target[i] = source[i]; });
}

} // namespace zonda
