#include "gui/views/export_commands.h"

#include "core/base/files.h"
#include "gui/document/strings.h"
#include "gui/jobs/workspace.h"
#include "gui/plots/plot.h"
#include "gui/shell/actions.h"
#include "gui/shell/banner.h"
#include "gui/shell/file_commands.h"
#include "gui/shell/message_tabs.h"
#include "gui/views/canvas.h"
#include "gui/views/export_job.h"
#include "gui/views/viewport.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMainWindow>
#include <QMenu>
#include <QProgressDialog>
#include <QSpinBox>
#include <vtkPolyData.h>

namespace zonda::gui {
namespace {

constexpr int fewestPixels = 200, mostPixels = 8192;

/// Asks for a size in pixels, and whatever else is added to it.
class SizeDialog : public QDialog {
public:
    SizeDialog(QWidget& window, const QString& title, const QSize& size)
        : QDialog(&window), _form(new QFormLayout(this)),
          _width(addNumber("width", ExportCommands::tr("Width in pixels"), fewestPixels, mostPixels, size.width())),
          _height(
              addNumber("height", ExportCommands::tr("Height in pixels"), fewestPixels, mostPixels, size.height())) {
        setWindowTitle(title);
        setMinimumWidth(320);
    }

    QSpinBox* addNumber(const char* name, const QString& label, int least, int most, int value) {
        auto* box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(least, most);
        box->setValue(value);
        _form->addRow(label, box);
        return box;
    }

    void add(QWidget* widget) { _form->addRow(widget); }
    QSize pixels() const { return {_width->value(), _height->value()}; }

    bool ask() {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        add(buttons);
        return exec() == Accepted;
    }

private:
    QFormLayout* _form;
    QSpinBox *_width, *_height;
};

Pane paneOf(const Canvas& canvas, const ResultsView& view) {
    Pane pane{canvas.scene().picture(), canvas.scene().pose(), view.withPresentRange()};
    for (Drawing& drawing : pane.picture.drawings) {
        auto copy = vtkSmartPointer<vtkPolyData>::New();
        copy->DeepCopy(drawing.data);
        drawing.data = copy;
    }
    return pane;
}

} // namespace

ExportCommands::ExportCommands(const WindowParts& parts)
    : QObject(&parts.owner), _parts(parts),
      _picture(Actions::make(parts.window, "largePicture", tr("Export View at An&y Size…"),
                             Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                             tr("Save a picture of the view with as many pixels as you choose"))),
      _animation(Actions::make(parts.window, "animation", tr("Export Ani&mation…"), {},
                               tr("Save the view at each saved time, as frames or as a video"))) {
    QMenu* menu = parts.actions.fileMenu;
    menu->insertActions(menu->actions().value(menu->actions().indexOf(parts.actions.exportView) + 1),
                        {_picture, _animation});
    connect(_picture, &QAction::triggered, this, &ExportCommands::exportLargePicture);
    connect(_animation, &QAction::triggered, this, &ExportCommands::exportAnimation);
    for (Plot* plot : parts.messages.findChildren<Plot*>())
        connect(plot, &Plot::exportRequested, this, [this, plot](const QString& format) { exportPlot(*plot, format); });
    connect(&_task, &LatestTask::failed, this, [this](const std::vector<Problem>& problems) {
        _parts.banner.tellProblems(tr("The export failed."), problems);
    });
    connect(&parts.workspace.document.results(), &Results::framesChanged, this, &ExportCommands::enableActions);
    connect(&parts.viewport, &Viewport::modeChanged, this, &ExportCommands::enableActions);
    connect(&_task, &LatestTask::busyChanged, this, &ExportCommands::enableActions);
    enableActions();
}

void ExportCommands::exportPlot(const Plot& plot, const QString& format) {
    const QString file = _parts.files.askWhereToWrite(tr("Export Plot"), format.toUpper(), format);
    if (!file.isEmpty() && _parts.files.attempt(tr("The export failed."), [&] {
            replaceFile(toPath(file), plot.exported(format).toStdString());
        }))
        _parts.banner.tell(Tone::Good, tr("The export is saved."), file);
}

void ExportCommands::exportLargePicture() {
    SizeDialog dialog(_parts.window, tr("Export View"), {3000, 1800});
    if (!dialog.ask())
        return;
    if (const QString file = _parts.files.askWhereToWrite(tr("Export View"), "PNG", "png"); !file.isEmpty())
        start(file,
              [shown = panes(), pixels = dialog.pixels(), file](Progress&) { exportPicture(shown, pixels, file); });
}

void ExportCommands::exportAnimation() {
    SizeDialog dialog(_parts.window, tr("Export Animation"), {1280, 720});
    const bool canEncode = !videoEncoder().isEmpty();
    auto* video = new QCheckBox(canEncode ? tr("A video, in place of a folder of frames")
                                          : tr("A video needs ffmpeg, which is not installed"));
    dialog.add(video);
    QSpinBox* rate = dialog.addNumber("rate", tr("Frames per second"), 1, 60, 15);
    connect(video, &QCheckBox::toggled, rate, &QWidget::setEnabled);
    rate->setEnabled(canEncode);
    video->setEnabled(canEncode);
    video->setChecked(canEncode);
    if (!dialog.ask())
        return;
    const Results& results = _parts.workspace.document.results();
    const QString path = video->isChecked()
                             ? _parts.files.askWhereToWrite(tr("Export Animation"), "MP4", "mp4")
                             : QFileDialog::getSaveFileName(&_parts.window, tr("Name a New Folder for the Frames"),
                                                            qt(results.folder() / "frames"));
    if (path.isEmpty() || results.frames().empty())
        return;
    Animation animation{panes(), results.snapshot()->mesh, results.frames(), {}, dialog.pixels()};
    for (const Frame& frame : animation.frames)
        animation.headlines << _parts.viewport.resultsView().headline({nullptr, {}, frame.step, frame.time});
    start(path, [animation, path, perSecond = video->isChecked() ? rate->value() : 0](Progress& progress) {
        if (perSecond > 0)
            exportVideo(animation, perSecond, path, progress);
        else
            exportFrames(animation, path, progress);
    });
}

std::vector<Pane> ExportCommands::panes() const {
    Viewport& viewport = _parts.viewport;
    std::vector result{paneOf(viewport.canvas(), viewport.resultsView())};
    if (viewport.secondView())
        result.push_back(paneOf(*viewport.secondCanvas(), *viewport.secondView()));
    return result;
}

void ExportCommands::start(const QString& path, const std::function<void(Progress&)>& work) {
    _parts.banner.hide();
    _task.start([this, path, work](Progress& progress) {
        work(progress);
        return [this, path] { _parts.banner.tell(Tone::Good, tr("The export is saved."), path); };
    });
    auto* dialog = new QProgressDialog(tr("Exporting…"), tr("Cancel"), 0, 100, &_parts.window);
    dialog->setMinimumDuration(500);
    dialog->setValue(0);
    connect(dialog, &QProgressDialog::canceled, &_task, &LatestTask::cancel);
    connect(&_task, &LatestTask::progressed, dialog,
            [dialog](const QString&, double fraction) { dialog->setValue(static_cast<int>(99 * fraction)); });
    connect(&_task, &LatestTask::busyChanged, dialog, &QObject::deleteLater);
}

void ExportCommands::enableActions() {
    const QString busy = _task.busy() ? tr("An export is in progress.") : QString();
    const bool ready =
        _parts.workspace.document.results().frames().size() > 1 && _parts.viewport.mode() == Viewport::Mode::Results;
    Actions::setUnavailable(*_picture, busy);
    Actions::setUnavailable(*_animation, ready ? busy : tr("Show the results of a run that has saved several times."));
}

} // namespace zonda::gui
