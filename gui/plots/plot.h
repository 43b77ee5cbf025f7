#pragma once

#include <QWidget>

class QChart;
class QValueAxis;

namespace zonda::gui {

struct Curve {
    QString name;
    QList<QPointF> points; ///< by ascending x
};

/// At most about `limit` of the points, among them every peak and trough that a screen could show.
QList<QPointF> thinned(const QList<QPointF>& points, int limit);

/// Curves over iterations or time.
class Plot : public QWidget {
    Q_OBJECT

public:
    /// A linear plot is scaled to the later part of its curves, since a run's first steps are often far off.
    enum class Scale { Linear, Logarithmic };

    Plot(Scale scale, const QString& title);

    void setCurves(const std::vector<Curve>& curves, const QString& xTitle, bool wholeNumbers);

private:
    void fitVertically(double low, double high);

    Scale _scale;
    QString _title;
    QChart* _chart;
    QValueAxis *_x, *_y;
};

} // namespace zonda::gui
