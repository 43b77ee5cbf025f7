#include "gui/plots/histogram.h"

#include "gui/document/strings.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPalette>

#include <algorithm>

namespace zonda::gui {

QString qualityText(QualityMeasure measure, double value) {
    return QString::number(value, value >= 1e3 ? 'f' : 'g', value >= 1e3 ? 0 : 3) + scaleOf(measure).unit;
}

QString percent(double share) {
    return QString::number(std::floor(1000 * share + 1e-6) / 10, 'f', 1) + '%';
}

void paintHistogram(QPainter& painter, const QRectF& area, const QualityHistogram& histogram, const QPalette& palette) {
    constexpr QRgb soundColour = 0x3d8bd4, poorColour = 0xe0483c;
    const QualityScale& scale = scaleOf(histogram.measure);
    const QFontMetricsF metrics(painter.font());
    const QString title = QCoreApplication::translate("Histogram", "%1: up to %2")
                              .arg(qt(scale.label), qualityText(histogram.measure, histogram.worst));
    painter.setPen(palette.color(QPalette::Text));
    painter.drawText(area, Qt::AlignTop | Qt::AlignHCenter, metrics.elidedText(title, Qt::ElideMiddle, area.width()));

    const int decades = static_cast<int>(std::log10(std::max(1, std::ranges::max(histogram.counts)))) + 1;
    const QRectF plot =
        area.adjusted(metrics.horizontalAdvance("1000") + 4, 1.7 * metrics.height(), -12, -metrics.height() - 2);
    // One cell stands half a decade high.
    const auto level = [&](double count) {
        return plot.bottom() - plot.height() * (std::log10(count) + 0.5) / (decades + 0.5);
    };
    const auto label = [&](const QPointF& middle, const QString& text) {
        painter.drawText(QRectF(middle - QPointF(40, 20), QSizeF(80, 40)), Qt::AlignCenter, text);
    };
    painter.setPen(palette.color(QPalette::Dark));
    const int decadeStep = static_cast<int>(std::ceil((decades + 1) * metrics.height() / std::max(1.0, plot.height())));
    for (int decade = 0; decade <= decades; decade += decadeStep) {
        const double count = std::pow(10, decade);
        const QString text =
            decade < 3 ? QString::number(count) : "10" + QString(QStringLiteral("³⁴⁵⁶⁷⁸⁹").at(std::min(decade, 9) - 3));
        label({plot.left() - 4 - metrics.horizontalAdvance(text) / 2, level(count)}, text);
        painter.fillRect(QRectF(plot.left(), level(count), plot.width(), 0.6), QColor(128, 128, 128, 70));
    }
    const double width = plot.width() / static_cast<double>(histogram.counts.size());
    const int edgeStep = static_cast<int>(std::ceil(metrics.horizontalAdvance("10000_") / std::max(1.0, width)));
    for (int edge = 0; edge < std::ssize(scale.edges); ++edge) {
        const double left = plot.left() + edge * width;
        if (edge % edgeStep == 0)
            label({left, plot.bottom() + 2 + metrics.height() / 2}, qualityText(histogram.measure, scale.edges[edge]));
        if (edge < std::ssize(histogram.counts) && histogram.counts[edge] > 0)
            painter.fillRect(
                QRectF(QPointF(left + 1, level(histogram.counts[edge])), QPointF(left + width - 1, plot.bottom())),
                QColor(scale.edges[edge + 1] > scale.poor && histogram.poorCells > 0 ? poorColour : soundColour));
    }
    painter.drawLine(plot.bottomLeft(), plot.bottomRight());
}

} // namespace zonda::gui
