#pragma once

#include "core/run/summary.h"

#include <QColor>
#include <QIcon>

namespace zonda::gui {

/// What a message or a mark conveys.
enum class Tone { Neutral, Good, Warning, Bad };

/// Sets the application's style, palette and icon.
void applyTheme(bool dark = false);

Tone toneOf(Status status);
QColor toneColour(Tone tone);

/// A file of resources/icons, sharp at any size. Without a colour it follows the palette's text.
QIcon icon(const QString& name, const QColor& colour = {});
QIcon toneIcon(Tone tone);

} // namespace zonda::gui
