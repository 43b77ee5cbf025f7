#pragma once

#include "core/geometry/file_facts.h"

namespace zonda {

/// A line for each fact that applies, in the user's language.
std::string factsAsText(const FileFacts& facts);

/// One JSON object, whose keys are part of the command line's interface.
std::string factsAsJson(const FileFacts& facts);

} // namespace zonda
