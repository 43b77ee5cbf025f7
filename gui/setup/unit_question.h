#pragma once

#include "core/geometry/file_facts.h"
#include "gui/jobs/latest_task.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace zonda::gui {

/// Nothing for a case, or for a file that cannot be imported.
std::optional<FileProbe> probeGeometry(const QString& file);

/// The units that a file may be drawn in, by their names in a case, with the likeliest for its kind first.
QStringList likelyUnits(FileKind kind);

/// Asks in which unit a file was drawn, and shows how large that makes it.
class UnitQuestion : public QDialog {
    Q_OBJECT

public:
    UnitQuestion(const QString& file, FileKind kind, QWidget* parent);

    std::string unit() const;

private:
    void showSize();

    QComboBox* _unit;
    QLabel* _size;
    std::optional<FileFacts> _facts;
    LatestTask _reader;
};

} // namespace zonda::gui
