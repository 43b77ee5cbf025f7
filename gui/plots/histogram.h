#pragma once

#include "core/mesh/mesh_quality.h"

#include <QString>

class QPainter;
class QPalette;
class QRectF;

namespace zonda::gui {

/// "171°", "0.82".
QString qualityText(QualityMeasure measure, double value);

/// "99.5%". Only a whole share reads as 100%.
QString percent(double share);

/// Bars on a logarithmic scale, so that a few bad cells show beside a million good ones.
void paintHistogram(QPainter& painter, const QRectF& area, const QualityHistogram& histogram, const QPalette& palette);

} // namespace zonda::gui
