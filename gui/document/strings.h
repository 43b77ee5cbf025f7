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

/// With its place. The open case needs no folder, and one that has no file has no lines either.
inline QString describeBriefly(Problem problem) {
    if (problem.place.file.empty())
        problem.place.line = 0;
    if (!problem.place.key.empty())
        problem.place.file = std::filesystem::path(problem.place.file).filename();
    return qt(problem.describe());
}

/// A dash for what is not a number.
inline QString numeral(double value, int digits = 6) {
    return std::isfinite(value) ? QString::number(value, 'g', digits) : QStringLiteral("–");
}

/// To so many significant digits.
inline double rounded(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

/// "m^3/s" as "m³/s".
inline QString typeset(const std::string& unit) {
    return qt(unit).replace("^2", QChar(0xb2)).replace("^3", QChar(0xb3));
}

/// Tooltips guess whether they hold markup; this one wraps, and shows the text as it is.
inline QString toolTipOf(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace zonda::gui
