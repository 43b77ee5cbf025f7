#pragma once

#include <QList>
#include <QString>

namespace zonda::gui {

struct Example {
    QString file, picture;
    QString title; ///< translated
};

/// share/zonda/examples beside the program's folder, in an installation as in the build folder.
QString examplesFolder();
QList<Example> findExamples();

/// Where cases go that have no place of their own: a folder among the user's documents.
QString workFolder();

/// `stem` + `suffix`, with a number between them if that exists already.
QString freePath(const QString& stem, const QString& suffix);

/// Copies an example, with the files that it names, to a new folder in workFolder(), and returns the copy.
/// Throws an Error if it cannot.
QString copyOfExample(const QString& file);

} // namespace zonda::gui
