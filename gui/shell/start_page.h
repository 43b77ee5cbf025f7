#pragma once

#include "gui/document/autosave.h"

#include <QWidget>

class QListWidget;

namespace zonda::gui {

class Banner;

/// The ways to begin: work to recover, the wizards, recent cases and the examples.
class StartPage : public QWidget {
    Q_OBJECT

public:
    /// Each action gets a large button; a wizard has its status tip under its name.
    StartPage(const QList<QAction*>& wizards, const QList<QAction*>& others);

    Banner& banner() const { return *_banner; }

    /// Looks again for recent cases and for work to recover.
    void refresh();

signals:
    void caseChosen(const QString& file);
    void exampleChosen(const QString& file);
    void recoveryChosen(const zonda::gui::Recovery& recovery);

private:
    void fillGallery();
    void offerRecovery(const Recovery& recovery);

    Banner* _banner;
    QWidget *_recoveries, *_recentHeading;
    QListWidget *_recent, *_gallery;
};

} // namespace zonda::gui
