#include "gui/shell/file_commands.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "gui/document/case_edits.h"
#include "gui/document/strings.h"
#include "gui/jobs/workspace.h"
#include "gui/setup/line_field.h"
#include "gui/setup/setting_editor.h"
#include "gui/setup/unit_question.h"
#include "gui/shell/actions.h"
#include "gui/shell/banner.h"
#include "gui/views/canvas.h"

#include <QAction>
#include <QBuffer>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace zonda::gui {
namespace {

QString importFilter() {
    std::vector<std::string> extensions = findSetting("geometry.file")->extensions;
    for (const std::string& extension : findSetting("shape.1.file")->extensions)
        if (!contains(extensions, extension))
            extensions.push_back(extension);
    return fileFilter(FileCommands::tr("Geometry, meshes and airfoils"), extensions);
}

} // namespace

FileCommands::FileCommands(Workspace& workspace, const Actions& actions, Banner& banner, Canvas& canvas)
    : _workspace(workspace), _banner(banner), _canvas(canvas) {
    const auto askWhatToRead = [this](const QString& title, const QString& filter) {
        return QFileDialog::getOpenFileName(window(), title, QFileInfo(namesake()).path(), filter);
    };
    connect(actions.newCase, &QAction::triggered, this, [this] {
        if (mayLeaveCase())
            _workspace.document.reset(newCase());
    });
    connect(actions.open, &QAction::triggered, this, [this, askWhatToRead] {
        if (const QString file = askWhatToRead(tr("Open Case"), fileFilter(tr("Cases"), {"toml"})); !file.isEmpty())
            openFile(file);
    });
    connect(actions.importGeometry, &QAction::triggered, this, [this, askWhatToRead] {
        const QString file = askWhatToRead(tr("Import Geometry"), importFilter());
        if (!file.isEmpty())
            importGeometry(file);
    });
    connect(actions.save, &QAction::triggered, this, &FileCommands::save);
    connect(actions.saveAs, &QAction::triggered, this, [this] { saveAs(tr("Save Case")); });
    connect(actions.exportView, &QAction::triggered, this, &FileCommands::exportView);
}

void FileCommands::openFile(const QString& file) {
    if (const QFileInfo info(file);
        info.isDir() || info.fileName() == "results.pvd" || info.fileName() == "summary.json")
        emit resultsChosen(info.isDir() ? QDir(file).absolutePath() : info.absolutePath());
    else if (probeGeometry(file) ||
             contains(findSetting("geometry.file")->extensions, info.suffix().toLower().toStdString()))
        importGeometry(file);
    else
        openCase(file);
}

bool FileCommands::save() {
    const std::filesystem::path& file = _workspace.document.source().file();
    return file.empty() ? saveAs(tr("Save Case")) : saveTo(qt(file));
}

bool FileCommands::saveAs(const QString& title) {
    const QString file = askWhereToWrite(title, tr("Cases"), "toml");
    return !file.isEmpty() && saveTo(file);
}

bool FileCommands::mayLeaveCase() {
    LineField::finishAllIn(*window());
    if (_workspace.solving()) {
        QMessageBox box(QMessageBox::Question, tr("Run in Progress"), tr("A run is in progress. Stop it?"),
                        QMessageBox::Cancel, window());
        box.setInformativeText(tr("Its last state is kept as a checkpoint, from which it can be resumed."));
        const QPushButton* stop = box.addButton(tr("Stop the Run"), QMessageBox::AcceptRole);
        box.exec();
        if (box.clickedButton() != stop)
            return false;
    }
    if (_workspace.document.modified()) {
        QMessageBox box(QMessageBox::Question, tr("Unsaved Changes"),
                        tr("Save the changes to %1?").arg(_workspace.document.name()),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window());
        box.setTextFormat(Qt::PlainText);
        const int answer = box.exec();
        if (answer == QMessageBox::Save ? !save() : answer != QMessageBox::Discard)
            return false;
    }
    _workspace.solver.stopAndWait();
    return true;
}

void FileCommands::openCase(const QString& file) {
    const auto load = [&] { return Case::load(toPath(QFileInfo(file).absoluteFilePath())); };
    const QString headline = tr("The case could not be opened.");
    // A file that cannot be read must not cost the present run. It is read again, since the question may save over it.
    if (attempt(headline, load) && mayLeaveCase() && attempt(headline, [&] { _workspace.document.reset(load()); }))
        emit opened();
}

void FileCommands::importGeometry(const QString& file) {
    LineField::finishAllIn(*window());
    FileProbe probe;
    if (!attempt(tr("The file could not be imported."), [&] { probe = probeFile(toPath(file)); }))
        return;
    std::string unit;
    if (!probe.statesUnit && probe.kind != FileKind::Airfoil) {
        UnitQuestion question(file, probe.kind, window());
        if (question.exec() != QDialog::Accepted)
            return;
        unit = question.unit();
    }
    if (_workspace.document.edit(tr("Import %1").arg(QFileInfo(file).fileName()), [&](Case& source) {
            if (probe.kind == FileKind::Airfoil)
                addAirfoil(source, toPath(file));
            else
                setGeometryFile(source, toPath(file), unit);
        }))
        emit imported();
}

void FileCommands::exportView() {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    _canvas.image().save(&buffer, "PNG");
    const QString file = askWhereToWrite(tr("Export View"), tr("PNG pictures"), "png");
    if (!file.isEmpty() &&
        attempt(tr("The picture could not be saved."), [&] { replaceFile(toPath(file), bytes.toStdString()); }))
        _banner.tell(Tone::Good, tr("The picture is saved."), file);
}

bool FileCommands::saveTo(const QString& file) {
    LineField::finishAllIn(*window());
    return attempt(tr("The case could not be saved."), [&] { _workspace.document.save(toPath(file)); });
}

bool FileCommands::attempt(const QString& headline, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::exception&) {
        _banner.tellProblems(headline, caughtProblems());
        return false;
    }
}

QString FileCommands::askWhereToWrite(const QString& title, const QString& description, const QString& suffix) const {
    const QFileInfo after(namesake());
    QFileDialog dialog(window(), title, after.path(), QStringLiteral("%1 (*.%2)").arg(description, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(after.completeBaseName() + '.' + suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString FileCommands::namesake() const {
    const Case& source = _workspace.document.source();
    if (!source.file().empty())
        return qt(source.file());
    const Value* geometry = source.get("geometry.file");
    return geometry ? qt(source.locate(geometry->display())) : QDir::current().filePath(tr("case"));
}

QWidget* FileCommands::window() const {
    return _canvas.window();
}

} // namespace zonda::gui
