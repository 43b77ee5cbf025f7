#pragma once

#include <QList>
#include <QPointF>
#include <QString>

#include <vector>

namespace zonda::gui {

struct Curve {
    QString name;
    QList<QPointF> points; ///< by ascending x
    bool dotted = false;   ///< whether each point has a dot
};

/// All that a Plot of the kind Profile shows.
struct Chart {
    QString title, xTitle;
    std::vector<Curve> curves;
    std::vector<std::pair<QPointF, QString>> notes; ///< labels of points, the most important first
};

/// At most about `limit` of the points, among them every peak and trough that a screen could show.
QList<QPointF> thinned(const QList<QPointF>& points, int limit);

/// A column for x, and one for each curve.
QByteArray csvOf(const QString& xTitle, const std::vector<Curve>& curves);

} // namespace zonda::gui
