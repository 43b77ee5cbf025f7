#include "core/base/text.h"

#include <fmt/format.h>

namespace zonda {
namespace {

Text::Translator& installedTranslator() {
    static Text::Translator translator;
    return translator;
}

} // namespace

void Text::setTranslator(Translator translator) {
    installedTranslator() = std::move(translator);
}

std::string Text::str() const {
    return installedTranslator() && *_source != '\0' ? installedTranslator()(_source) : _source;
}

std::string Text::fill(fmt::format_args args) const {
    try {
        return fmt::vformat(str(), args);
    } catch (const fmt::format_error&) {
        // A broken placeholder in a translation must not hide the message.
        return fmt::vformat(_source, args);
    }
}

} // namespace zonda
