#pragma once

#include "core/base/vec3.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace zonda {

/// The numbers below a count, in sets that can be joined. A set is known by its lowest member.
class JoinedSets {
public:
    explicit JoinedSets(std::size_t count) : _parents(count) { std::iota(_parents.begin(), _parents.end(), 0); }

    Index find(Index member) {
        while (_parents[member] != member)
            member = _parents[member] = _parents[_parents[member]];
        return member;
    }

    void join(Index a, Index b) {
        const auto [low, high] = std::minmax({find(a), find(b)});
        _parents[high] = low;
    }

    /// The members of each set, in order.
    std::vector<std::vector<Index>> sets() {
        std::vector<std::vector<Index>> sets;
        std::vector<std::size_t> places(_parents.size());
        for (Index member = 0; member < std::ssize(_parents); ++member) {
            if (find(member) == member) {
                places[member] = sets.size();
                sets.emplace_back();
            }
            sets[places[find(member)]].push_back(member);
        }
        return sets;
    }

private:
    std::vector<Index> _parents;
};

} // namespace zonda
