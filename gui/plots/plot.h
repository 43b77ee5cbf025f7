#pragma once

#include "gui/plots/curve.h"

#include <QWidget>

#include <optional>

class QChart;
class QChartView;
class QGraphicsSimpleTextItem;
class QLabel;
class QToolButton;
class QValueAxis;

namespace zonda::gui {

/// Curves over iterations, time or distance. The wheel zooms, dragging pans, and a read-out follows the cursor.
class Plot : public QWidget {
    Q_OBJECT

public:
    /// A linear plot is scaled to the later part of its curves, since a run's first steps are often far off.
    /// A profile is scaled to the whole, and its curves break where they are not a number.
    enum class Scale { Linear, Logarithmic, Profile };

    Plot(Scale scale, const QString& title);

    void setChart(const Chart& chart);
    void setCurves(const std::vector<Curve>& curves, const QString& xTitle, bool wholeNumbers);
    const std::vector<Curve>& curves() const { return _curves; }

    /// Undoes any zoom.
    void showAll();

    /// The content of a file: "png" or "svg" for the plot as it is zoomed, "csv" for all of its numbers.
    QByteArray exported(const QString& format) const;

signals:
    void exportRequested(const QString& format);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool event(QEvent* event) override;

private:
    void addMenu();
    void followPalette();
    void redraw();
    void placeNotes();
    std::vector<std::pair<std::size_t, QList<QPointF>>> visiblePieces() const;
    void fitVertically(double low, double high);

    /// What the axes span, with the y of a logarithmic plot as its exponent.
    QRectF span() const;
    QPointF valueAt(const QPointF& place) const;
    void zoom(double factor, const QPointF& about, bool alongX, bool alongY);
    void readOut(const QPointF& place);

    Scale _scale;
    QString _title, _xTitle;
    std::vector<Curve> _curves;
    std::vector<std::pair<QPointF, QString>> _notes;
    std::vector<QGraphicsSimpleTextItem*> _noteItems;
    bool _wholeNumbers = false;
    double _unit = 1; ///< of the y axis
    std::optional<QRectF> _zoomed;
    QPointF _lastPlace;
    QChart* _chart;
    QChartView* _view;
    QValueAxis *_x, *_y;
    QWidget* _cursor;
    QLabel* _readOut;
    QToolButton* _menuButton;
};

} // namespace zonda::gui
