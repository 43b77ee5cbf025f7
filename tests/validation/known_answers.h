#pragma once

#include <QList>
#include <QString>

namespace zonda {

/// One row of the validation page.
struct Comparison {
    QString quantity;
    double reference = 0;
    double value = 0;
    double allowed = 0;
    bool relative = false; ///< the error is in percent of the reference

    double error() const;
    bool holds() const;
};

struct Validation {
    QString title;
    QString source;
    QList<Comparison> comparisons;
};

/// Runs the case into `folder` and compares it with what its comments know (see docs/validation.md).
/// Throws if the comments cannot be read or a run fails.
Validation validate(const QString& file, const QString& folder);

} // namespace zonda
