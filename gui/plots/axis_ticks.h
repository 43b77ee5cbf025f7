#pragma once

class QValueAxis;

namespace zonda::gui {

/// 1, 2 or 5 times a power of ten.
double roundStep(double least);

/// The power of a thousand in which to give numbers of this size. Qt's axes take all below 1e-12 for zero.
double unitFor(double size);

/// Moves the ends outward to the next ticks.
void setTicks(QValueAxis& axis, double low, double high, double step);

/// Keeps the ends where they are, with ticks at the round values between them.
void setRangeExactly(QValueAxis& axis, double low, double high, double step);

} // namespace zonda::gui
