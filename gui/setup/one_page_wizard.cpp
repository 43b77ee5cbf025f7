#include "gui/setup/one_page_wizard.h"

#include "gui/document/examples.h"
#include "gui/document/strings.h"
#include "gui/shell/theme.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace zonda::gui {
namespace {

constexpr QSize outlineSize(520, 130);

} // namespace

OnePageWizard::OnePageWizard(const QString& title, QWidget* parent)
    : QDialog(parent), _form(new QFormLayout), _outline(new QLabel), _notes(new QLabel),
      _run(new QPushButton(tr("Create &and Run"))) {
    setWindowTitle(title);
    auto* heading = new QLabel(windowTitle());
    heading->setObjectName("heading");
    _outline->setFixedSize(outlineSize);
    _notes->setObjectName("notes");
    _notes->setTextFormat(Qt::PlainText);
    _notes->setWordWrap(true);
    _notes->setAlignment(Qt::AlignTop);
    _notes->setMinimumHeight(4 * fontMetrics().lineSpacing());
    _run->setObjectName("next");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(_run, QDialogButtonBox::AcceptRole);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false); // or it takes Return from the fields
    connect(buttons, &QDialogButtonBox::accepted, this, &OnePageWizard::finish);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(heading);
    layout->addWidget(_outline, 0, Qt::AlignHCenter);
    layout->addLayout(_form);
    layout->addWidget(_notes);
    layout->addWidget(buttons);
    _run->setDefault(true);
}

QString OnePageWizard::caseFile() const {
    const QString name = _caseFile->text().trimmed();
    return QDir(workFolder()).absoluteFilePath(name.endsWith(".toml", Qt::CaseInsensitive) ? name : name + ".toml");
}

QLineEdit* OnePageWizard::addField(const char* name, const QString& label, const QString& text,
                                   const QString& example) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setPlaceholderText(example);
    _form->addRow(label, field);
    connect(field, &QLineEdit::textEdited, this, &OnePageWizard::review);
    return field;
}

void OnePageWizard::addCaseFile(const QString& stem) {
    _caseFile = addField("caseFile", tr("Save the case as"), freePath(workFolder() + '/' + stem, ".toml"));
}

std::string OnePageWizard::typedIn(const QLineEdit* field) {
    return field->text().trimmed().toStdString();
}

QString OnePageWizard::describe(const Problem& problem) const {
    const QString key = qt(problem.place.key);
    return (key.startsWith("station.") ? tr("Station %1:").arg(key.section('.', 1, 1)) + ' ' : QString()) +
           explain(problem);
}

void OnePageWizard::review() {
    QString fault, note;
    try {
        _source = draft(note);
    } catch (const Error& error) {
        fault = describe(error.problems().front());
    }
    if (fault.isEmpty() && (_caseFile->text().trimmed().isEmpty() || QFileInfo::exists(caseFile())))
        fault = tr("Give the case the name of a file that does not exist yet.");
    _notes->setText(note);
    _notes->setStyleSheet({});
    _run->setEnabled(fault.isEmpty());
    if (!fault.isEmpty())
        complain(fault);
}

void OnePageWizard::complain(const QString& fault) {
    _notes->setText(fault);
    _notes->setStyleSheet("color:" + toneColour(Tone::Bad).name());
}

void OnePageWizard::drawOutline(const QPolygonF& outline) {
    const QRectF box = outline.boundingRect();
    QPixmap picture(2 * outlineSize);
    picture.setDevicePixelRatio(2);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = 0.9 * std::min(outlineSize.width() / box.width(), outlineSize.height() / box.height());
    painter.translate(QRectF({}, outlineSize).center() - scale * box.center());
    painter.setPen(QPen(QColor(0x2f86cf), 1.5));
    painter.setBrush(QColor(0x2f, 0x86, 0xcf, 50));
    painter.drawPolygon(QTransform::fromScale(scale, scale).map(outline));
    painter.end();
    _outline->setPixmap(picture);
}

void OnePageWizard::finish() {
    review();
    try {
        if (!_run->isEnabled())
            return;
        _source.save(toPath(caseFile()));
        accept();
    } catch (const Error& error) {
        complain(explain(error.problems().front()));
    }
}

} // namespace zonda::gui
