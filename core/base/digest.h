#pragma once

#include <cstdint>
#include <string_view>

namespace zonda {

/// A 64-bit checksum (FNV-1a), the same in every release. Pass an earlier result as `seed` to continue it.
inline std::uint64_t digestOf(std::string_view bytes, std::uint64_t seed = 0xcbf29ce484222325) {
    for (const char byte : bytes)
        seed = (seed ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    return seed;
}

} // namespace zonda
