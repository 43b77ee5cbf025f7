#include "gui/setup/unit_question.h"

#include "core/base/units.h"
#include "core/meshing/meshing.h"
#include "gui/document/strings.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>

namespace zonda::gui {

std::optional<FileProbe> probeGeometry(const QString& file) {
    try {
        return file.endsWith(".toml", Qt::CaseInsensitive) ? std::nullopt : std::optional(probeFile(toPath(file)));
    } catch (const Error&) {
        return std::nullopt;
    }
}

QStringList likelyUnits(FileKind kind) {
    QStringList units{"mm", "cm", "m", "um", "km", "in", "ft"};
    if (kind == FileKind::Mesh)
        units.move(units.indexOf("m"), 0);
    return units;
}

UnitQuestion::UnitQuestion(const QString& file, FileKind kind, QWidget* parent)
    : QDialog(parent), _unit(new QComboBox), _size(new QLabel(tr("Reading %1…").arg(QFileInfo(file).fileName()))) {
    setWindowTitle(tr("Unit of Length"));
    auto* question = new QLabel(tr("%1 states no unit. In which was it drawn?").arg(QFileInfo(file).fileName()));
    for (QLabel* label : {question, _size}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    _size->setObjectName("size");
    _size->setMinimumSize(420, 3 * fontMetrics().height());
    _unit->setObjectName("unit");
    _unit->addItems(likelyUnits(kind));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    for (QWidget* widget : QList<QWidget*>{question, _unit, _size, buttons})
        layout->addWidget(widget);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(_unit, &QComboBox::activated, this, &UnitQuestion::showSize);
    connect(&_reader, &LatestTask::failed, this,
            [this](const std::vector<Problem>& problems) { _size->setText(explain(problems.front())); });
    _reader.start([this, path = toPath(file)](Progress& progress) {
        return [this, facts = inspectFile(path, progress)] {
            _facts = facts;
            showSize();
        };
    });
}

std::string UnitQuestion::unit() const {
    return _unit->currentText().toStdString();
}

void UnitQuestion::showSize() {
    if (!_facts)
        return;
    const auto sizeIn = [&facts = *_facts](double factor, const QString& name) {
        QStringList lengths;
        for (int axis = 0; axis < facts.probe.dimension; ++axis)
            lengths << QString::number(factor * (facts.max[axis] - facts.min[axis]), 'g', 4);
        return lengths.join(QStringLiteral(" × ")) + QChar(0xa0) + name;
    };
    QString size = sizeIn(1, _unit->currentText());
    if (unit() != "m")
        size += " (" + sizeIn(findUnit(unit(), Quantity::Length).value_or(Unit()).factor, "m") + ')';
    _size->setText(tr("It then measures %1.").arg(size));
}

} // namespace zonda::gui
