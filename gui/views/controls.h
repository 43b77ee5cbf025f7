#pragma once

#include "gui/views/flow_facts.h"

#include <QLineEdit>

class QComboBox;
class QSlider;

namespace zonda::gui {

QSlider* makeSlider(int least, int most, const QString& toolTip);

/// The axis and the position of a cutting plane.
class PlaneControl : public QWidget {
    Q_OBJECT

public:
    PlaneControl();

    int axis() const; ///< negative for "auto"
    double position() const;
    void display(int axis, double position);

signals:
    void changed(bool moved);

private:
    QComboBox* _axis;
    QSlider* _position;
};

/// A number in SI that may be left out. Anything else is refused where it is typed.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    NumberField(const QString& name, const QString& description);

    /// It leaves alone what is being typed.
    void display(std::optional<double> value);

    /// Marks the text as not taken, and says why.
    void refuse(const QString& reason);

signals:
    void entered(std::optional<double> value);

private:
    void read();

    QString _description;
    QAction* _warning;
};

/// The coordinates of a line's two ends.
class SegmentControl : public QWidget {
    Q_OBJECT

public:
    SegmentControl(const QString& name, const std::array<QString, 2>& ends);

    void display(const Segment& segment, int dimension);

signals:
    void changed(const zonda::gui::Segment& segment);

private:
    Segment _segment;
    std::array<NumberField*, 6> _fields{};
};

} // namespace zonda::gui
