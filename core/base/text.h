#pragma once

#include <fmt/core.h>

#include <functional>
#include <string>

namespace zonda {

/// A sentence for the user, translated when it is read: `Text::tr("No face is named {0}.").with(name)`.
/// Qt Linguist collects these under the context "Text"; the core itself does not link Qt.
class Text {
public:
    using Translator = std::function<std::string(const char* source)>;

    constexpr Text() = default;
    static constexpr Text tr(const char* source) { return Text(source); }

    /// Call before any thread starts. Without a translator, texts stay in English.
    static void setTranslator(Translator translator);

    /// For a text that another process marked for translation.
    static std::string translate(const std::string& source) { return Text(source.c_str()).str(); }

    const char* source() const { return _source; }
    std::string str() const;
    operator std::string() const { return str(); }

    /// The translation with {0}, {1:.3g}, ... filled in.
    template <class... Args>
    std::string with(const Args&... args) const {
        return fill(fmt::make_format_args(args...));
    }

private:
    constexpr explicit Text(const char* source) : _source(source) {}
    std::string fill(fmt::format_args args) const;

    const char* _source = "";
};

} // namespace zonda
