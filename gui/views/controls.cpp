#include "gui/views/controls.h"

#include "core/base/names.h"
#include "gui/shell/theme.h"

#include <QAction>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QRegularExpression>
#include <QSlider>
#include <QToolTip>

namespace zonda::gui {

constexpr int planeSteps = 200;

QSlider* makeSlider(int least, int most, const QString& toolTip) {
    auto* result = new QSlider(Qt::Horizontal);
    result->setRange(least, most);
    result->setToolTip(toolTip);
    result->setAccessibleName(toolTip);
    return result;
}

PlaneControl::PlaneControl() : _axis(new QComboBox), _position(makeSlider(0, planeSteps, tr("Position of the plane"))) {
    _axis->addItems({tr("auto"), "x", "y", "z"});
    _axis->setToolTip(tr("The axis at right angles to the plane"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(_axis);
    row->addWidget(_position);
    display(-1, 0.5);
    connect(_axis, &QComboBox::activated, this, [this] { emit changed(false); });
    connect(_position, &QSlider::valueChanged, this, [this] { emit changed(true); });
}

int PlaneControl::axis() const {
    return _axis->currentIndex() - 1;
}

double PlaneControl::position() const {
    return 1.0 * _position->value() / planeSteps;
}

void PlaneControl::display(int axis, double position) {
    const QSignalBlocker quiet(_position);
    if (axis != this->axis())
        _axis->setCurrentIndex(axis + 1);
    _position->setValue(qRound(position * planeSteps));
}

NumberField::NumberField(const QString& name, const QString& description)
    : _description(description), _warning(addAction(toneIcon(Tone::Bad), TrailingPosition)) {
    setObjectName(name);
    setAccessibleName(description);
    setToolTip(description);
    setMinimumWidth(40);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    _warning->setVisible(false);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::read);
}

void NumberField::display(std::optional<double> value) {
    const QString shown = value ? QString::number(*value, 'g', 6) : QString();
    if (!isModified() && shown != text()) {
        setText(shown);
        setCursorPosition(0);
    }
}

void NumberField::refuse(const QString& reason) {
    setModified(true);
    _warning->setVisible(true);
    setToolTip(reason);
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), reason, this);
}

void NumberField::read() {
    if (!isModified())
        return;
    QString typed = text().trimmed();
    if (typed.contains(QRegularExpression(R"(^[-+]?[1-9]\d{0,2},\d{3}$)")))
        return refuse(tr("This comma could mark decimals or thousands. Write a point, or leave it out."));
    const std::optional<double> value = parseNumber(plainSigns(typed.replace(',', '.').toStdString()));
    if (!value && !typed.isEmpty())
        return refuse(tr("Write a number without a unit, such as 0.25."));
    setModified(false);
    _warning->setVisible(false);
    setToolTip(_description);
    emit entered(value);
}

SegmentControl::SegmentControl(const QString& name, const std::array<QString, 2>& ends) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    for (int end = 0; end < 2; ++end) {
        grid->addWidget(new QLabel(ends.at(end)), end, 0);
        for (int axis = 0; axis < 3; ++axis) {
            auto* field =
                new NumberField(name + QString::number(3 * end + axis), tr("%1, in metres").arg(QChar('x' + axis)));
            _fields.at(3 * end + axis) = field;
            grid->addWidget(field, end, 1 + axis);
            connect(field, &NumberField::entered, this, [this, end, axis](std::optional<double> value) {
                (end == 0 ? _segment.from : _segment.to)[axis] = value.value_or(0);
                emit changed(Segment(_segment));
            });
        }
        grid->addWidget(new QLabel("m"), end, 4);
    }
}

void SegmentControl::display(const Segment& segment, int dimension) {
    _segment = segment;
    for (int i = 0; i < 6; ++i) {
        _fields.at(i)->display((i < 3 ? segment.from : segment.to)[i % 3]);
        _fields.at(i)->setVisible(i % 3 < dimension);
        static_cast<QGridLayout*>(layout())->setColumnStretch(1 + i % 3, i % 3 < dimension ? 1 : 0);
    }
}

} // namespace zonda::gui
