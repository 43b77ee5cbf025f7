#pragma once

#include <cstdint>
#include <memory>
#include <string_view>

struct XXH3_state_s;

namespace zonda {

/// XXH3, for large files: it keeps pace with memory, where `digestOf` takes longer than writing them.
class Checksum {
public:
    explicit Checksum(std::string_view first = {});

    void add(std::string_view bytes);
    std::uint64_t value() const;

private:
    std::shared_ptr<XXH3_state_s> _state;
};

} // namespace zonda
