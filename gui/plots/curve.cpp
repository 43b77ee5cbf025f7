#include "gui/plots/curve.h"

#include "core/run/csv.h"
#include "gui/document/strings.h"

#include <QLocale>

namespace zonda::gui {

QList<QPointF> thinned(const QList<QPointF>& points, int limit) {
    if (points.size() <= limit)
        return points;
    const qsizetype bucket = 2 * points.size() / limit + 1;
    QList<QPointF> kept;
    for (qsizetype first = 0; first < points.size(); first += bucket) {
        const auto begin = points.begin() + first;
        const auto [low, high] = std::minmax_element(begin, begin + std::min(bucket, points.size() - first),
                                                     [](const QPointF& a, const QPointF& b) { return a.y() < b.y(); });
        kept << *std::min(low, high) << *std::max(low, high);
    }
    return kept << points.back();
}

QByteArray csvOf(const QString& xTitle, const std::vector<Curve>& curves) {
    const auto number = [](double value) { return QString::number(value, 'g', QLocale::FloatingPointShortest); };
    QString text = qt(csvText(xTitle.toStdString()));
    for (const Curve& curve : curves)
        text += ',' + qt(csvText(curve.name.toStdString()));
    // Curves with points at different x leave gaps in each other's columns.
    const auto xOf = [](const QPointF& point) { return point.x(); };
    const bool shared = std::ranges::all_of(curves, [&](const Curve& curve) {
        return std::ranges::equal(curve.points, curves.front().points, {}, xOf, xOf);
    });
    for (std::size_t own = 0; own < (shared ? std::min<std::size_t>(1, curves.size()) : curves.size()); ++own) {
        for (qsizetype row = 0; row < curves[own].points.size(); ++row) {
            text += '\n' + number(curves[own].points[row].x());
            for (std::size_t c = 0; c < curves.size(); ++c)
                text += ',' + (shared || c == own ? number(curves[c].points[row].y()) : QString());
        }
    }
    return (text + '\n').toUtf8();
}

} // namespace zonda::gui
