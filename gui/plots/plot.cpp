#include "gui/plots/plot.h"

#include <QBoxLayout>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

#include <algorithm>
#include <cmath>

namespace zonda::gui {
namespace {

constexpr int mostPoints = 800;
constexpr double smallestResidual = 1e-16;
// Okabe and Ito's colours, which the colour-blind can tell apart.
constexpr std::array<QRgb, 7> curveColours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x333333};

/// 1, 2 or 5 times a power of ten.
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= least)
            return factor * power;
    return 10 * power;
}

/// The power of a thousand in which to give numbers of this size. Qt's axes take all below 1e-12 for zero.
double unitFor(double size) {
    return size == 0 || (size > 1e-3 && size < 1e5) ? 1 : std::pow(1000, std::floor(std::log10(size) / 3));
}

void setTicks(QValueAxis& axis, double low, double high, double step) {
    const double first = std::floor(low / step);
    const double last = std::max(std::ceil(high / step), first + 1);
    axis.setRange(first * step, last * step);
    axis.setTickCount(static_cast<int>(last - first) + 1);
}

} // namespace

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

Plot::Plot(Scale scale, const QString& title)
    : _scale(scale), _title(title), _chart(new QChart), _x(new QValueAxis), _y(new QValueAxis) {
    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    _chart->setBackgroundRoundness(0);
    _chart->setBackgroundBrush(palette().base());
    _chart->setMargins({2, 0, 10, 0});
    _chart->layout()->setContentsMargins(0, 0, 0, 0);
    _chart->legend()->setFont(small);
    _chart->legend()->setLabelColor(palette().color(QPalette::Text));
    _chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    _chart->addAxis(_x, Qt::AlignBottom);
    _chart->addAxis(_y, Qt::AlignLeft);
    for (QValueAxis* axis : {_x, _y}) {
        axis->setLabelsFont(small);
        axis->setTitleFont(small);
        axis->setLabelsColor(palette().color(QPalette::Dark));
        axis->setTitleBrush(palette().dark());
        axis->setGridLineColor(palette().color(QPalette::Window).darker(104));
        axis->setTruncateLabels(false);
        // Residuals are plotted as their exponents.
        axis->setLabelFormat(axis == _y && scale == Scale::Logarithmic ? "1e%.0f" : "%.7g");
    }

    setAccessibleName(title);

    auto* view = new QChartView(_chart);
    view->setRenderHint(QPainter::Antialiasing);
    view->setFrameShape(QFrame::NoFrame);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view);
    setMinimumSize(200, 130);
}

void Plot::setCurves(const std::vector<Curve>& curves, const QString& xTitle, bool wholeNumbers) {
    if (_chart->series().size() != std::ssize(curves)) {
        _chart->removeAllSeries();
        for (std::size_t i = 0; i < curves.size(); ++i) {
            auto* series = new QLineSeries;
            series->setPen(QPen(QColor(curveColours[i % curveColours.size()]), 1.6));
            _chart->addSeries(series);
            series->attachAxis(_x);
            series->attachAxis(_y);
        }
    }
    std::vector<Curve> shown = curves;
    double end = 0, low = HUGE_VAL, high = -HUGE_VAL;
    for (Curve& curve : shown) {
        curve.points.removeIf([](const QPointF& point) { return !std::isfinite(point.y()); });
        curve.points = thinned(curve.points, mostPoints);
        for (QPointF& point : curve.points) {
            if (_scale == Scale::Logarithmic)
                point.setY(std::log10(std::max(point.y(), smallestResidual)));
            if (_scale == Scale::Logarithmic || point.x() >= 0.15 * curve.points.back().x()) {
                low = std::min(low, point.y());
                high = std::max(high, point.y());
            }
            end = std::max(end, point.x());
        }
    }

    const double unit = _scale == Scale::Linear && low <= high ? unitFor(std::max(-low, high)) : 1;
    for (std::size_t i = 0; i < shown.size(); ++i) {
        for (QPointF& point : shown[i].points)
            point.ry() /= unit;
        auto* series = static_cast<QLineSeries*>(_chart->series().at(static_cast<qsizetype>(i)));
        series->setName(shown[i].name.toHtmlEscaped());
        series->replace(shown[i].points);
    }
    if (end == 0 || (wholeNumbers && end < 5))
        end = 5;
    setTicks(*_x, 0, end, roundStep(end / 6));
    _x->setTitleText(xTitle);
    _y->setTitleText(unit == 1 ? _title : QStringLiteral("%1 (× %2)").arg(_title).arg(unit, 0, 'e', 0));
    fitVertically(low / unit, high / unit);
}

void Plot::fitVertically(double low, double high) {
    if (_scale == Scale::Logarithmic)
        return low > high ? setTicks(*_y, -6, 0, 2) : setTicks(*_y, low, high, std::ceil((high - low + 0.1) / 4));
    if (low > high)
        return setTicks(*_y, 0, 1, 0.5);
    const double size = std::max(std::abs(low), std::abs(high));
    const double margin = size == 0 ? 1 : std::max(0.05 * (high - low), 1e-3 * size);
    setTicks(*_y, low - margin, high + margin, roundStep((high - low + 2 * margin) / 4));
}

} // namespace zonda::gui
