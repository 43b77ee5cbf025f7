#include "gui/views/annotations.h"

#include "gui/views/scene.h"

#include <QPainter>

#include <algorithm>

namespace zonda::gui {
namespace {

constexpr double inset = 12;
constexpr double axesWidth = 90;

/// Takes the painter's background for the card, and leaves it with a pen that can be read there.
void paintCard(QPainter& painter, const QRectF& rect) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(painter.background());
    painter.drawRoundedRect(rect, 5, 5);
    painter.setPen(QColor(painter.background().color().lightness() < 128 ? 0xe2e7ed : 0x26303b));
}

void paintCaption(QPainter& painter, const QRectF& area, const QString& caption) {
    const QRectF room = area.adjusted(inset + 8, inset + 4, -inset - 8, 0);
    const QRectF text = painter.boundingRect(room, Qt::TextWordWrap, caption);
    paintCard(painter, text.adjusted(-8, -4, 8, 4));
    painter.drawText(room, Qt::TextWordWrap, caption);
}

/// In rows from the bottom right corner upward.
void paintLegend(QPainter& painter, const QRectF& area, const std::vector<LegendEntry>& legend) {
    const QFontMetricsF metrics(painter.font());
    const double height = metrics.height() + 8;
    QPointF corner = area.bottomRight() - QPointF(inset, inset);
    for (auto entry = legend.rbegin(); entry != legend.rend(); ++entry) {
        const QString label = metrics.elidedText(entry->label, Qt::ElideMiddle, 260);
        const double width = metrics.horizontalAdvance(label) + 32;
        if (corner.x() - width < area.left() + axesWidth)
            corner = {area.right() - inset, corner.y() - height - 4};
        const QRectF card(corner - QPointF(width, height), corner);
        paintCard(painter, card);
        painter.drawText(card.adjusted(24, 0, 0, 0), Qt::AlignVCenter, label);
        painter.fillRect(QRectF(card.left() + 7, card.center().y() - 5.5, 11, 11), entry->colour);
        corner.rx() -= width + 4;
    }
}

QString tickLabel(const ColourScale& scale, double fraction) {
    const double range = scale.high - scale.low;
    const double value = std::lerp(scale.low, scale.high, fraction);
    // Enough digits to tell the ends apart, as in a pressure of 101325 to 101330.
    const int digits = 3 + static_cast<int>(std::log10(std::max(1.0, std::abs(value) / range)));
    const int whole = std::abs(value) >= 1e3 && std::abs(value) < 1e6 ? 1 + int(std::log10(std::abs(value))) : 0;
    QString number = QString::number(std::abs(value) < 1e-4 * range ? 0 : value, 'g', std::max(digits, whole));
    if (fraction == 0 && scale.valuesBelow)
        return QStringLiteral("≤ ") + number;
    return fraction == 1 && scale.valuesAbove ? QStringLiteral("≥ ") + number : number;
}

void paintColourBar(QPainter& painter, const QRectF& card, const ColourScale& scale) {
    paintCard(painter, card);
    const QRectF inner = card.adjusted(10, 4, -10, -4);
    painter.drawText(inner, Qt::AlignTop | Qt::AlignHCenter, scale.title);
    const QRectF bar(inner.left(), inner.center().y() - 5, inner.width(), 10);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int i = 0; i <= 10; ++i)
        gradient.setColorAt(i / 10.0, scale.colourAt(i / 10.0));
    painter.fillRect(bar, gradient);
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignLeft, tickLabel(scale, 0));
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignHCenter, tickLabel(scale, 0.5));
    painter.drawText(inner, Qt::AlignBottom | Qt::AlignRight, tickLabel(scale, 1));
}

void paintColourBars(QPainter& painter, const QRectF& area, const Picture& picture) {
    const QSizeF size(250, 2 * painter.fontMetrics().height() + 22);
    QRectF card(area.bottomRight() - QPointF(inset + size.width(), inset + size.height()), size);
    QStringList painted;
    for (const Drawing& drawing : picture.drawings) {
        if (!drawing.scale || painted.contains(drawing.scale->title))
            continue;
        painted << drawing.scale->title;
        paintColourBar(painter, card, *drawing.scale);
        if (card.left() - size.width() > area.left() + axesWidth)
            card.translate(-size.width() - 8, 0);
        else
            card.translate(0, -size.height() - 4);
    }
}

void paintAxes(QPainter& painter, const QRectF& area, const Scene& scene) {
    constexpr std::array<QRgb, 3> colours{0xc62828, 0x2e7d32, 0x1565c0};
    const auto [right, up] = scene.screenAxes();
    const QPointF origin = area.bottomLeft() + QPointF(44, -42);
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF direction(right[axis], -up[axis]);
        const double length = std::hypot(direction.x(), direction.y());
        if (length < 0.1)
            continue;
        painter.setPen(QPen(QColor(colours[axis]).lighter(scene.dark() ? 165 : 100), 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(origin, origin + 24 * direction);
        const QPointF label = origin + (24 + 9 / length) * direction;
        painter.drawText(QRectF(label - QPointF(10, 10), QSizeF(20, 20)), Qt::AlignCenter, QChar('x' + axis));
    }
}

void paintMarkers(QPainter& painter, const QRectF& area, const Scene& scene) {
    const QColor accent(0xd81b60);
    const std::vector<Marker>& markers = scene.picture().markers;
    for (std::size_t i = 1; i < markers.size(); ++i) {
        for (const QPen& pen : {QPen(Qt::white, 3.5), QPen(accent, 1.5)}) {
            painter.setPen(pen);
            if (markers[i].endsLine)
                painter.drawLine(scene.project(markers[i - 1].place), scene.project(markers[i].place));
        }
    }
    for (const Marker& marker : markers) {
        const QPointF place = scene.project(marker.place);
        const double radius = marker.handle < 0 ? 4 : 6;
        painter.setPen(QPen(Qt::white, 1.5));
        painter.setBrush(accent);
        painter.drawEllipse(place, radius, radius);
        if (marker.label.isEmpty() || !area.contains(place))
            continue;
        QRectF card = painter.boundingRect(area, 0, marker.label).adjusted(-6, -3, 6, 3);
        card.moveTopLeft(place + QPointF(9, 7));
        if (card.right() > area.right())
            card.moveRight(place.x() - 9);
        card.moveBottom(std::min(card.bottom(), area.bottom() - 4));
        paintCard(painter, card);
        painter.drawText(card.adjusted(6, 3, 0, 0), 0, marker.label);
    }
}

} // namespace

void paintAnnotations(QPainter& painter, const QRectF& area, const Scene& scene) {
    const Picture& picture = scene.picture();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBackground(scene.dark() ? QColor(24, 28, 34, 205) : QColor(255, 255, 255, 205));
    if (picture.drawings.empty()) {
        painter.setPen(QColor(scene.dark() ? 0xa0abb8 : 0x66717e));
        painter.drawText(area.adjusted(60, 0, -60, 0), Qt::AlignCenter | Qt::TextWordWrap, picture.caption);
        return;
    }
    if (!picture.caption.isEmpty())
        paintCaption(painter, area, picture.caption);
    paintLegend(painter, area, picture.legend);
    paintColourBars(painter, area, picture);
    paintAxes(painter, area, scene);
    paintMarkers(painter, area, scene);
}

} // namespace zonda::gui
