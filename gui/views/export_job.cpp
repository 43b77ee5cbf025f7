#include "gui/views/export_job.h"

#include "core/base/files.h"
#include "gui/document/strings.h"
#include "gui/report/offscreen.h"
#include "gui/views/easel.h"

#include <QBuffer>
#include <QPainter>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <vtkPolyData.h>

namespace zonda::gui {
namespace {

struct Export {
    Q_DECLARE_TR_FUNCTIONS(Export)
};

Error cannotWrite(const QString& path, const QString& cause, const QString& remedy) {
    return {Failure::Writing, {path.toStdString()}, cause.toStdString(), remedy.toStdString()};
}

/// Renders panes side by side. Text and lines grow with the picture, so that a large one looks as a small one does.
class Studio {
public:
    void save(const std::vector<Pane>& panes, const QSize& pixels, const QString& file) {
        const int count = static_cast<int>(panes.size());
        const double ratio = std::max(1.0, std::min(pixels.width() / 1000.0, pixels.height() / 600.0));
        const QSize size(static_cast<int>(std::ceil(pixels.width() / ratio / count)),
                         static_cast<int>(std::ceil(pixels.height() / ratio)));
        QImage whole(pixels, QImage::Format_RGB32);
        whole.fill(Qt::white);
        QPainter painter(&whole);
        for (int i = 0; i < count; ++i) {
            _scene.resize(size);
            _scene.show(panes[i].picture);
            _scene.setPose(panes[i].pose);
            QImage part = _renderer.render(_scene, size, ratio);
            part.setDevicePixelRatio(1);
            painter.drawImage(i * pixels.width() / count, 0, part);
        }
        painter.end();
        QBuffer buffer;
        whole.save(&buffer, "PNG");
        replaceFile(toPath(file), buffer.data().toStdString());
    }

private:
    Scene _scene;
    OffscreenRenderer _renderer;
};

void encode(const QString& frames, int framesPerSecond, const QString& file, const Progress& progress) {
    QProcess encoder;
    encoder.setProcessChannelMode(QProcess::MergedChannels);
    // In the frames' folder and with names of ours, so that ffmpeg reads nothing into the user's.
    encoder.setWorkingDirectory(frames);
    encoder.start(videoEncoder(), {"-nostdin", "-loglevel", "error", "-framerate", QString::number(framesPerSecond),
                                   "-i", "frame-%06d.png", "-pix_fmt", "yuv420p", "video.mp4"});
    while (!encoder.waitForFinished(100) && encoder.state() != QProcess::NotRunning)
        if (progress.cancelled())
            encoder.kill();
    progress.throwIfCancelled();
    if (encoder.error() == QProcess::FailedToStart || encoder.exitStatus() != QProcess::NormalExit ||
        encoder.exitCode() != 0) {
        const QString said = QString::fromUtf8(encoder.readAll()).trimmed().right(300);
        throw cannotWrite(file, Export::tr("ffmpeg failed: %1.").arg(said.isEmpty() ? encoder.errorString() : said),
                          Export::tr("Export the animation as frames instead."));
    }
}

} // namespace

void exportPicture(const std::vector<Pane>& panes, const QSize& pixels, const QString& file) {
    Studio().save(panes, pixels, file);
}

void exportFrames(const Animation& animation, const QString& folder, Progress& progress) {
    if (QDir(folder).exists() && !QDir(folder).isEmpty())
        throw cannotWrite(folder, Export::tr("This folder holds files already."),
                          Export::tr("Choose another name for the frames' folder."));
    Studio studio;
    Easel easel;
    std::vector<Pane> panes = animation.panes;
    for (qsizetype i = 0; i < std::ssize(animation.frames); ++i) {
        progress.throwIfCancelled();
        progress.report({}, 1.0 * i / std::ssize(animation.frames));
        const std::shared_ptr<const Snapshot> snapshot = readFrame(animation.frames[i], animation.mesh);
        for (Pane& pane : panes) {
            pane.picture = easel.draw(partsOf(snapshot, pane.options), pane.options);
            pane.picture.caption = (animation.headlines.at(i) + '\n' + pane.picture.caption).trimmed();
        }
        studio.save(panes, animation.pixels, folder + QStringLiteral("/frame-%1.png").arg(i, 6, 10, QChar('0')));
    }
}

QString videoEncoder() {
    return QStandardPaths::findExecutable("ffmpeg");
}

void exportVideo(const Animation& animation, int framesPerSecond, const QString& file, Progress& progress) {
    replaceFileWith(toPath(file), [&](const std::filesystem::path& temporary) {
        const QTemporaryDir frames;
        if (!frames.isValid())
            throw cannotWrite(QDir::tempPath(), frames.errorString() + '.',
                              Export::tr("Export the animation as frames instead."));
        Animation even = animation;
        even.pixels += QSize(even.pixels.width() % 2, even.pixels.height() % 2);
        exportFrames(even, frames.path(), progress);
        encode(frames.path(), framesPerSecond, file, progress);
        std::error_code failure;
        return std::filesystem::copy_file(toPath(frames.filePath("video.mp4")), temporary,
                                          std::filesystem::copy_options::overwrite_existing, failure);
    });
}

} // namespace zonda::gui
