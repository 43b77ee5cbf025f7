#pragma once

#include "core/base/error.h"

#include <QString>

#include <filesystem>

namespace zonda::gui {

inline QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

inline std::filesystem::path toPath(const QString& path) {
    return path.toStdString();
}

/// Cause and remedy, for where the place is evident.
inline QString explain(const Problem& problem) {
    return (qt(problem.cause) + ' ' + qt(problem.remedy)).trimmed();
}

/// Tooltips guess whether they hold markup; this one wraps, and shows the text as it is.
inline QString toolTipOf(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace zonda::gui
