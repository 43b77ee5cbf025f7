#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace zonda {

struct Arguments {
    enum class Command : std::uint8_t { Check, Mesh, Run };

    Command command = Command::Run;
    std::string caseFile;
    std::string out; ///< empty for the default
    std::vector<std::string> assignments;
    int threads = 0;
    bool resume = false;
};

/// Nothing if they asked for the help or the version, which this prints. Bad ones throw an Error of kind BadInput.
std::optional<Arguments> parseArguments(int argc, const char* const* argv);

} // namespace zonda
