#include "gui/plots/plot.h"

#include "gui/plots/axis_ticks.h"
#include "gui/shell/theme.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QChartView>
#include <QGraphicsLayout>
#include <QGraphicsSimpleTextItem>
#include <QLabel>
#include <QLegendMarker>
#include <QLineSeries>
#include <QMenu>
#include <QMouseEvent>
#include <QSvgGenerator>
#include <QToolButton>
#include <QValueAxis>

#include <algorithm>
#include <cmath>

namespace zonda::gui {
namespace {

constexpr int mostPoints = 800;
constexpr double smallestResidual = 1e-16;
// Okabe and Ito's colours, which the colour-blind can tell apart.
constexpr std::array<QRgb, 7> curveColours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x333333};

/// Under this many pixels, the labels of six ticks run into each other.
constexpr int narrowWidth = 300;

QList<QPointF>::const_iterator firstFrom(const QList<QPointF>& points, double x) {
    return std::partition_point(points.begin(), points.end(), [x](const QPointF& point) { return point.x() < x; });
}

} // namespace

Plot::Plot(Scale scale, const QString& title)
    : _scale(scale), _title(title), _chart(new QChart), _view(new QChartView(_chart)), _x(new QValueAxis),
      _y(new QValueAxis), _cursor(new QWidget(_view)), _readOut(new QLabel(_view)),
      _menuButton(new QToolButton(_view)) {
    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    _chart->setBackgroundRoundness(0);
    _chart->setMargins({2, 0, 10, 0});
    _chart->layout()->setContentsMargins(0, 0, 0, 0);
    _chart->legend()->setFont(small);
    _chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    _chart->addAxis(_x, Qt::AlignBottom);
    _chart->addAxis(_y, Qt::AlignLeft);
    for (QValueAxis* axis : {_x, _y}) {
        axis->setLabelsFont(small);
        axis->setTitleFont(small);
        axis->setTruncateLabels(false);
        // Residuals are plotted as their exponents.
        axis->setLabelFormat(axis == _y && scale == Scale::Logarithmic ? "1e%.0f" : "%.7g");
    }

    setAccessibleName(title);
    connect(_chart, &QChart::plotAreaChanged, this, &Plot::placeNotes);

    // A scene that nobody listens to repaints the window at once, instead of with the other widgets.
    connect(_view->scene(), &QGraphicsScene::changed, _view->viewport(), qOverload<>(&QWidget::update));
    _view->setRenderHint(QPainter::Antialiasing);
    _view->setFrameShape(QFrame::NoFrame);
    _view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    _view->viewport()->setMouseTracking(true);
    _view->viewport()->installEventFilter(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(_view);
    setMinimumSize(200, 130);

    _readOut->setObjectName("readOut");
    _readOut->setTextFormat(Qt::PlainText);
    _readOut->setFont(small);
    for (QWidget* overlay : std::array<QWidget*, 2>{_cursor, _readOut}) {
        overlay->setAttribute(Qt::WA_TransparentForMouseEvents);
        overlay->hide();
    }
    addMenu();
    followPalette();
}

void Plot::setCurves(const std::vector<Curve>& curves, const QString& xTitle, bool wholeNumbers) {
    const auto nameOf = [](const Curve& curve) { return curve.name; };
    if (!std::ranges::equal(curves, _curves, {}, nameOf, nameOf))
        _zoomed.reset();
    _curves = curves;
    _xTitle = xTitle;
    _wholeNumbers = wholeNumbers;
    redraw();
}

void Plot::setChart(const Chart& chart) {
    if (std::exchange(_title, chart.title) != chart.title || _xTitle != chart.xTitle)
        _zoomed.reset();
    setAccessibleName(_title);
    _notes = chart.notes;
    setCurves(chart.curves, chart.xTitle, false);
}

void Plot::showAll() {
    _zoomed.reset();
    redraw();
}

QByteArray Plot::exported(const QString& format) const {
    if (format == "csv")
        return csvOf(_xTitle, _curves);
    // On white and at a size for a page, whatever the window's theme and size.
    const QSize size(800, 450);
    Plot copy(_scale, _title);
    QPalette paper(QColor(0xf3f5f7));
    paper.setColor(QPalette::Dark, QColor(0x26303b));
    copy.setPalette(paper);
    copy._notes = _notes;
    copy.setCurves(_curves, _xTitle, _wholeNumbers);
    copy._zoomed = _zoomed;
    copy.redraw();
    copy.setAttribute(Qt::WA_DontShowOnScreen);
    copy.resize(size);
    copy.show();
    copy._chart->layout()->activate();
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        copy._view->render(&painter);
    };

    QBuffer buffer;
    if (format == "svg") {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&buffer);
        drawing.setSize(size);
        drawing.setViewBox(QRect({}, size));
        drawing.setResolution(logicalDpiY());
        drawing.setTitle(_title.toHtmlEscaped());
        paintOn(drawing);
    } else {
        QImage image(2 * size, QImage::Format_RGB32);
        image.fill(Qt::white);
        paintOn(image);
        image.save(&buffer, "PNG");
    }
    return buffer.data();
}

bool Plot::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Wheel) {
        const auto* wheel = static_cast<QWheelEvent*>(event);
        const QRectF area = _chart->plotArea();
        // Over an axis, only that one is zoomed.
        zoom(std::pow(1.25, -wheel->angleDelta().y() / 120.0), valueAt(wheel->position()),
             wheel->position().x() >= area.left(), wheel->position().y() <= area.bottom());
        return true;
    }
    if (event->type() == QEvent::MouseButtonDblClick)
        showAll();
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick ||
        event->type() == QEvent::MouseMove) {
        const auto* mouse = static_cast<QMouseEvent*>(event);
        if (event->type() == QEvent::MouseMove && mouse->buttons() == Qt::LeftButton) {
            _zoomed = span().translated(valueAt(_lastPlace) - valueAt(mouse->position()));
            redraw();
        }
        _lastPlace = mouse->position();
        readOut(_lastPlace);
        return true;
    }
    return false;
}

bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        followPalette();
    if (event->type() == QEvent::Resize &&
        (static_cast<QResizeEvent*>(event)->oldSize().width() < narrowWidth) != (width() < narrowWidth))
        redraw();
    if (event->type() == QEvent::Enter || event->type() == QEvent::Leave) {
        _menuButton->move(width() - _menuButton->sizeHint().width() - 2, 0);
        _menuButton->setVisible(event->type() == QEvent::Enter && !_curves.empty());
        readOut({});
    }
    return QWidget::event(event);
}

void Plot::addMenu() {
    for (const QString format : {"png", "svg", "csv"})
        addAction(tr("Export as %1…").arg(format.toUpper()), this, [this, format] {
            emit exportRequested(format);
        })->setObjectName(format);
    addAction(tr("Undo the Zoom"), this, &Plot::showAll);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    _view->setContextMenuPolicy(Qt::NoContextMenu);
    _menuButton->setIcon(icon("export"));
    _menuButton->setToolTip(tr("Export the plot. The wheel zooms it, and a double click shows it all."));
    _menuButton->hide();
    connect(_menuButton, &QToolButton::clicked, this,
            [this] { QMenu::exec(actions(), _menuButton->mapToGlobal(_menuButton->rect().bottomLeft())); });
}

void Plot::followPalette() {
    _chart->setBackgroundBrush(palette().base());
    _chart->legend()->setLabelColor(palette().color(QPalette::Text));
    for (QValueAxis* axis : {_x, _y}) {
        axis->setLabelsColor(palette().color(QPalette::Dark));
        axis->setTitleBrush(palette().dark());
        axis->setGridLineColor(QColor(128, 138, 150, 45));
    }
    const QString rule = palette().color(QPalette::Dark).name();
    _cursor->setStyleSheet("background: " + rule);
    _readOut->setStyleSheet(QStringLiteral("background: %1; border: 1px solid %2; padding: 2px")
                                .arg(palette().color(QPalette::Base).name(), rule));
}

/// The unbroken stretches to draw, each with the index of its curve.
std::vector<std::pair<std::size_t, QList<QPointF>>> Plot::visiblePieces() const {
    std::vector<std::pair<std::size_t, QList<QPointF>>> pieces;
    for (std::size_t i = 0; i < _curves.size(); ++i) {
        const QList<QPointF>& all = _curves[i].points;
        auto first = _zoomed ? firstFrom(all, _zoomed->left()) : all.begin();
        auto last = _zoomed ? firstFrom(all, _zoomed->right()) : all.end();
        first -= first == all.begin() ? 0 : 1;
        last += last == all.end() ? 0 : 1;
        pieces.emplace_back(i, QList<QPointF>());
        for (; first != last; ++first) {
            if (std::isfinite(first->y()))
                pieces.back().second << *first;
            else if (_scale == Scale::Profile && !pieces.back().second.isEmpty())
                pieces.emplace_back(i, QList<QPointF>());
        }
    }
    for (auto& [curve, points] : pieces) {
        points = thinned(points, mostPoints);
        for (QPointF& point : points)
            if (_scale == Scale::Logarithmic)
                point.setY(std::log10(std::max(point.y(), smallestResidual)));
    }
    return pieces;
}

void Plot::redraw() {
    auto pieces = visiblePieces();
    double start = HUGE_VAL, end = -HUGE_VAL, low = HUGE_VAL, high = -HUGE_VAL;
    for (const auto& [curve, points] : pieces) {
        for (const QPointF& point : points) {
            if (_scale != Scale::Linear || point.x() >= 0.15 * points.back().x()) {
                low = std::min(low, point.y());
                high = std::max(high, point.y());
            }
            start = std::min(start, point.x());
            end = std::max(end, point.x());
        }
    }
    if (!_zoomed)
        _unit = _scale != Scale::Logarithmic && low <= high ? unitFor(std::max(-low, high)) : 1;

    if (_chart->series().size() != std::ssize(pieces))
        _chart->removeAllSeries();
    for (qsizetype i = 0; i < std::ssize(pieces); ++i) {
        if (i == _chart->series().size()) {
            _chart->addSeries(new QLineSeries);
            _chart->series().back()->attachAxis(_x);
            _chart->series().back()->attachAxis(_y);
        }
        auto& [curve, points] = pieces[i];
        for (QPointF& point : points)
            point.ry() /= _unit;
        auto* series = static_cast<QLineSeries*>(_chart->series().at(i));
        series->setPen(QPen(QColor(curveColours[curve % curveColours.size()]), 1.6));
        series->setName(_curves[curve].name.toHtmlEscaped());
        series->setPointsVisible(_curves[curve].dotted || _curves[curve].points.size() == 1);
        if (_curves[curve].dotted)
            series->setMarkerSize(3.5);
        series->replace(points);
        _chart->legend()->markers(series).constFirst()->setVisible(i == 0 || pieces[i - 1].first != curve);
    }
    _x->setTitleText(_xTitle);
    _y->setTitleText(_unit == 1 ? _title : QStringLiteral("%1 (× %2)").arg(_title).arg(_unit, 0, 'e', 0));
    if (_zoomed) {
        const QRectF box = *_zoomed;
        setRangeExactly(*_x, box.left(), box.right(), std::max(roundStep(box.width() / 6), _wholeNumbers ? 1.0 : 0.0));
        setRangeExactly(*_y, box.top() / _unit, box.bottom() / _unit,
                        std::max(roundStep(box.height() / _unit / 5), _scale == Scale::Logarithmic ? 1.0 : 0.0));
        return placeNotes();
    }
    start = _scale == Scale::Profile && start < end ? start : 0;
    if (!(end > start) || (_wholeNumbers && end < 5))
        end = 5;
    setTicks(*_x, start, end, roundStep((end - start) / (width() < narrowWidth ? 3 : 6)));
    fitVertically(low / _unit, high / _unit);
    placeNotes();
}

/// Beside their points, but for those that would cover one before them.
void Plot::placeNotes() {
    qDeleteAll(std::exchange(_noteItems, {}));
    const QRectF area = _chart->plotArea(), box = span();
    for (const auto& [point, text] : _notes) {
        const QPointF place(area.left() + area.width() * (point.x() - box.left()) / box.width(),
                            area.bottom() - area.height() * (point.y() - box.top()) / box.height());
        const QSizeF size = QFontMetricsF(_x->labelsFont()).size(0, text);
        const QRectF room(
            {std::min(place.x() + 5, area.right() - size.width()), std::max(place.y() - size.height(), area.top())},
            size);
        if (!area.contains(place) || std::ranges::any_of(_noteItems, [&](const auto* item) {
                return item->sceneBoundingRect().intersects(room);
            }))
            continue;
        auto* item = _noteItems.emplace_back(new QGraphicsSimpleTextItem(text, _chart));
        item->setFont(_x->labelsFont());
        item->setBrush(palette().text());
        item->setPos(room.topLeft());
        item->setZValue(20);
    }
}

QRectF Plot::span() const {
    return {QPointF(_x->min(), _unit * _y->min()), QPointF(_x->max(), _unit * _y->max())};
}

QPointF Plot::valueAt(const QPointF& place) const {
    const QRectF area = _chart->plotArea(), box = span();
    return {box.left() + box.width() * (place.x() - area.left()) / area.width(),
            box.top() + box.height() * (area.bottom() - place.y()) / area.height()};
}

void Plot::zoom(double factor, const QPointF& about, bool alongX, bool alongY) {
    const QRectF box = span();
    // No closer than the labels can tell apart, and no further out than is of any use.
    const auto allowed = [factor](bool wanted, double size, double least) {
        return wanted && (factor > 1 ? size < 1e12 : factor * size > least) ? factor : 1;
    };
    const double x = allowed(alongX, box.width(), _wholeNumbers ? 2 : 1e-5 * std::abs(about.x()) + 1e-10);
    const double y = allowed(alongY, box.height() / _unit,
                             _scale == Scale::Logarithmic ? 1 : 1e-5 * std::abs(about.y() / _unit) + 1e-10);
    _zoomed = QRectF(about.x() + x * (box.left() - about.x()), about.y() + y * (box.top() - about.y()), x * box.width(),
                     y * box.height());
    redraw();
    readOut({});
}

void Plot::readOut(const QPointF& place) {
    const QRectF area = _chart->plotArea();
    const bool shown = area.contains(place) && !_curves.empty() && !_curves.front().points.isEmpty();
    _cursor->setVisible(shown);
    _readOut->setVisible(shown);
    if (!shown)
        return;
    const QList<QPointF>& points = _curves.front().points;
    const double x = valueAt(place).x();
    qsizetype nearest = std::min(firstFrom(points, x) - points.begin(), points.size() - 1);
    if (nearest > 0 && x - points[nearest - 1].x() < points[nearest].x() - x)
        --nearest;
    QString text = _xTitle + ": " + QString::number(points[nearest].x(), 'g', 7);
    for (const Curve& curve : _curves)
        text += '\n' + curve.name + ": " + QString::number(curve.points.value(nearest).y(), 'g', 7);
    _readOut->setText(text);
    _readOut->adjustSize();

    const int column = qRound(
        area.left() + area.width() * std::clamp((points[nearest].x() - span().left()) / span().width(), 0.0, 1.0));
    _cursor->setGeometry(column, qRound(area.top()), 1, qRound(area.height()));
    const bool fitsRight = column + 8 + _readOut->width() < width();
    _readOut->move(std::max(0, fitsRight ? column + 8 : column - 8 - _readOut->width()), qRound(area.top()) + 2);
}

void Plot::fitVertically(double low, double high) {
    if (_scale == Scale::Logarithmic)
        return low > high ? setTicks(*_y, -6, 0, 2) : setTicks(*_y, low, high, std::ceil((high - low + 0.1) / 4));
    if (low > high)
        return setTicks(*_y, 0, 1, 0.5);
    const double size = std::max(std::abs(low), std::abs(high));
    const double margin = size == 0 ? 1 : std::max(0.05 * (high - low), 1e-3 * size);
    setTicks(*_y, low >= 0 && high > 0 ? std::max(0.0, low - margin) : low - margin, high + margin,
             roundStep((high - low + 2 * margin) / 4));
}

} // namespace zonda::gui
