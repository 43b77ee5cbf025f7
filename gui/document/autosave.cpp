#include "gui/document/autosave.h"

#include "core/base/files.h"
#include "gui/document/document.h"
#include "gui/document/strings.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace zonda::gui {
namespace {

constexpr int recordFormat = 1;

QDir recordFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/zonda/recovery";
}

std::optional<Recovery> readRecord(const QFileInfo& file) {
    try {
        const std::string bytes = readBytes(toPath(file.filePath()), std::size_t{64} << 20);
        const QJsonObject record = QJsonDocument::fromJson(QByteArray::fromStdString(bytes)).object();
        if (record["format"].toInt() != recordFormat)
            return std::nullopt;
        return Recovery{file.filePath(), file.lastModified(),
                        Case::parse(record["text"].toString().toStdString(), toPath(record["file"].toString()))};
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

Autosave::Autosave(Document& document, QObject* parent)
    : QObject(parent), _document(document),
      _record(recordFolder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json")),
      _lock(_record + ".lock") {
    _delay.setSingleShot(true);
    _delay.setInterval(500);
    connect(&_delay, &QTimer::timeout, this, &Autosave::flush);
    connect(&document, &Document::changed, this, [this] {
        if (!_delay.isActive())
            _delay.start();
    });
}

Autosave::~Autosave() {
    QFile::remove(_record);
}

bool Autosave::flush() {
    if (!_document.modified()) {
        QFile::remove(_record);
        _lock.unlock();
        return true;
    }
    if (!_lock.isLocked() && recordFolder().mkpath("."))
        _lock.tryLock();
    const Case& source = _document.source();
    const QJsonObject record{{"format", recordFormat}, {"file", qt(source.file())}, {"text", qt(source.text())}};
    try {
        replaceFile(toPath(_record), QJsonDocument(record).toJson().toStdString());
        _failing = false;
    } catch (const Error& error) {
        if (!std::exchange(_failing, true))
            emit failed(error.problems());
    }
    return !_failing;
}

QList<Recovery> Autosave::abandoned() {
    QList<Recovery> found;
    for (const QFileInfo& file : recordFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0); // only the death of its owner frees it
        if (const std::optional<Recovery> recovery = lock.tryLock() ? readRecord(file) : std::nullopt)
            found << *recovery;
    }
    return found;
}

} // namespace zonda::gui
