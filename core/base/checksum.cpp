#include "core/base/checksum.h"

#include <xxhash.h>

namespace zonda {

Checksum::Checksum(std::string_view first) : _state(XXH3_createState(), XXH3_freeState) {
    if (XXH3_64bits_reset(_state.get()) != XXH_OK)
        throw std::bad_alloc();
    add(first);
}

void Checksum::add(std::string_view bytes) {
    XXH3_64bits_update(_state.get(), bytes.data(), bytes.size());
}

std::uint64_t Checksum::value() const {
    return XXH3_64bits_digest(_state.get());
}

} // namespace zonda
