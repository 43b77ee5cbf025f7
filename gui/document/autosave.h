#pragma once

#include "core/case/case.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace zonda::gui {

class Document;

/// Unsaved work that a program left behind when it died.
struct Recovery {
    QString record; ///< the file that holds it
    QDateTime time;
    Case source; ///< its file is the one it was being edited as, if any
};

/// Keeps a record of the document for as long as it has unsaved changes. The case's own file is never touched.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document, QObject* parent = nullptr);
    ~Autosave() override;

    /// Brings the record up to date at once. False if it could not be written.
    bool flush();

    /// The records of programs that no longer run, the newest first.
    static QList<Recovery> abandoned();

signals:
    void failed(const std::vector<zonda::Problem>& problems);

private:
    Document& _document;
    QString _record;
    QLockFile _lock; ///< tells other programs that this one is alive
    QTimer _delay;
    bool _failing = false;
};

} // namespace zonda::gui
