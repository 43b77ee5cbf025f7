#pragma once

#include <QLocale>

namespace zonda {

/// Makes Qt's tr() and the core's Text speak the locale's language, or English where Zonda lacks it.
/// Call it once the application object exists and before any thread starts. A later call replaces the earlier one.
void installTranslations(const QLocale& locale = QLocale());

} // namespace zonda
