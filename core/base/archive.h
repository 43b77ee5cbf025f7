#pragma once

#include <map>
#include <string>
#include <vector>

namespace zonda {

/// Named arrays of numbers: the state that a module puts in a checkpoint.
using Archive = std::map<std::string, std::vector<double>>;

} // namespace zonda
