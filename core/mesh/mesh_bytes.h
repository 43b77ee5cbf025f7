#pragma once

#include "core/mesh/mesh.h"

#include <string>
#include <string_view>

namespace zonda {

/// See core/base/bytes.h.
void members(auto& io, Named& named) {
    io(named.names);
}

/// A compact, versioned form that later releases will still read.
std::string meshToBytes(const Mesh& mesh);

/// Throws an Error of kind BadInput, naming `file`, if the bytes are cut off, damaged or from a later release.
Mesh meshFromBytes(std::string_view bytes, const std::string& file = {});

} // namespace zonda
