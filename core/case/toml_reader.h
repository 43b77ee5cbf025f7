#pragma once

#include "core/case/value.h"

namespace zonda {

/// The values of a TOML text, with their lines. A fault of syntax throws an Error of kind BadInput in `file`.
Value readToml(std::string_view text, const std::string& file);

} // namespace zonda
