#include "core/base/error.h"

#include "core/base/text.h"

namespace zonda {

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
    for (const Problem& problem : _problems)
        _description += (_description.empty() ? "" : "\n") + problem.describe();
}

Error::Error(Failure failure, Place place, std::string cause, std::string remedy)
    : Error(failure, {Problem{std::move(place), std::move(cause), std::move(remedy)}}) {}

} // namespace zonda
