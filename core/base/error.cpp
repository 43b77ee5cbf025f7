#include "core/base/error.h"

#include "core/base/text.h"

namespace zonda {
namespace {

/// A cause quotes the user's text, which may run to megabytes. Its two ends tell the fault.
void abridge(std::string& cause) {
    constexpr std::size_t longest = 1000, kept = 200;
    if (cause.size() <= longest)
        return;
    const auto startOfCharacter = [&](std::size_t at) {
        while (at > 0 && (cause[at] & 0xc0) == 0x80)
            --at;
        return at;
    };
    cause = cause.substr(0, startOfCharacter(kept)) + " … " + cause.substr(startOfCharacter(cause.size() - kept));
}

} // namespace

std::string Problem::describe() const {
    std::string text;
    if (!place.file.empty())
        text += place.file + (place.line > 0 ? ":" + std::to_string(place.line) : "") + ": ";
    if (warning)
        text += Text::tr("warning").str() + ": ";
    if (!place.key.empty())
        text += place.key + ": ";
    return text + cause + (remedy.empty() ? "" : " " + remedy);
}

Error::Error(Failure failure, std::vector<Problem> problems) : _failure(failure), _problems(std::move(problems)) {
    for (Problem& problem : _problems) {
        abridge(problem.cause);
        _description += (_description.empty() ? "" : "\n") + problem.describe();
    }
}

Error::Error(Failure failure, Place place, std::string cause, std::string remedy)
    : Error(failure, {Problem{std::move(place), std::move(cause), std::move(remedy)}}) {}

} // namespace zonda
