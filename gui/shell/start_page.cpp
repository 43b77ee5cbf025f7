#include "gui/shell/start_page.h"

#include "gui/document/examples.h"
#include "gui/document/strings.h"
#include "gui/shell/banner.h"
#include "gui/shell/preferences.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>

namespace zonda::gui {
namespace {

constexpr QSize pictureSize(240, 135);
constexpr int mostRecoveries = 2; // the others come up as these are dealt with

QLabel* label(const QString& text, const char* role) {
    auto* result = new QLabel(text);
    result->setObjectName(role);
    result->setTextFormat(Qt::PlainText);
    return result;
}

QPushButton* card(QAction& action, bool explained) {
    auto* button = new QPushButton;
    const QString name = action.text().remove('&');
    button->setObjectName("card");
    button->setAccessibleName(name);
    button->setFixedHeight(explained ? 48 : 40);
    auto* picture = new QLabel;
    picture->setPixmap(icon(action.objectName(), QColor(0x2f86cf)).pixmap(30, 30));
    auto* layout = new QGridLayout(button);
    layout->setContentsMargins(12, 4, 12, 4);
    layout->setHorizontalSpacing(12);
    layout->setVerticalSpacing(0);
    layout->addWidget(picture, 0, 0, 2, 1);
    layout->addWidget(label(name, "strong"), 0, 1, explained ? 1 : 2, 1);
    if (explained)
        layout->addWidget(label(action.statusTip(), "hint"), 1, 1);
    else
        button->setToolTip(toolTipOf(action.statusTip()));
    layout->setColumnStretch(1, 1);
    QObject::connect(button, &QPushButton::clicked, &action, &QAction::trigger);
    return button;
}

/// One click opens an entry, and so does Return.
QListWidget* fileList(const char* name, StartPage* page, void (StartPage::*chosen)(const QString&)) {
    auto* list = new QListWidget;
    list->setObjectName(name);
    list->setFrameShape(QFrame::NoFrame);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    const auto choose = [=] {
        if (const QListWidgetItem* item = list->currentItem())
            (page->*chosen)(item->data(Qt::UserRole).toString());
    };
    QObject::connect(list, &QListWidget::itemClicked, page, choose);
    new QShortcut(Qt::Key_Return, list, choose, Qt::WidgetShortcut);
    return list;
}

} // namespace

StartPage::StartPage(const QList<QAction*>& wizards, const QList<QAction*>& others)
    : _banner(new Banner), _recoveries(new QWidget), _recentHeading(label(tr("Recent cases"), "heading")),
      _recent(fileList("recent", this, &StartPage::caseChosen)),
      _gallery(fileList("gallery", this, &StartPage::exampleChosen)) {
    auto* choices = new QWidget;
    auto* left = new QVBoxLayout(choices);
    left->setContentsMargins(0, 0, 6, 0);
    left->setSpacing(5);
    left->addWidget(label("Zonda", "title"));
    left->addWidget(label(tr("Begin here, or drop a case or a CAD file on this page."), "hint"));
    // Those that need no explanation share a row.
    auto* plain = new QHBoxLayout;
    for (QAction* action : wizards)
        left->addWidget(card(*action, true));
    for (QAction* action : others)
        plain->addWidget(card(*action, false));
    left->addLayout(plain);
    left->addStretch();
    auto* scrolled = new QScrollArea; // for a low screen
    scrolled->setWidget(choices);
    scrolled->setWidgetResizable(true);
    scrolled->setFrameShape(QFrame::NoFrame);
    scrolled->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scrolled->setFixedWidth(std::max(440, choices->minimumSizeHint().width() + 20));
    _recent->setTextElideMode(Qt::ElideMiddle);
    _recent->setFlow(QListView::LeftToRight);
    _recent->setWrapping(true);
    _recent->setResizeMode(QListView::Adjust);

    auto* right = new QVBoxLayout;
    right->setSpacing(8);
    right->addSpacing(14);
    right->addWidget(_recentHeading);
    right->addWidget(_recent);
    right->addWidget(label(tr("Examples"), "heading"));
    right->addWidget(label(tr("Each opens as a copy of your own, ready to run."), "hint"));
    right->addWidget(_gallery, 1);
    fillGallery();

    auto* columns = new QHBoxLayout;
    columns->setContentsMargins(32, 18, 20, 10);
    columns->setSpacing(36);
    columns->addWidget(scrolled);
    columns->addLayout(right, 1);
    (new QVBoxLayout(_recoveries))->setContentsMargins({});
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->setSpacing(0);
    page->addWidget(_banner);
    page->addWidget(_recoveries);
    page->addLayout(columns, 1);
}

void StartPage::fillGallery() {
    _gallery->setViewMode(QListView::IconMode);
    _gallery->setMovement(QListView::Static);
    _gallery->setResizeMode(QListView::Adjust);
    _gallery->setIconSize(pictureSize);
    _gallery->setGridSize(pictureSize + QSize(20, 46));
    for (const Example& example : findExamples()) {
        auto* item = new QListWidgetItem(QIcon(example.picture), example.title, _gallery);
        item->setSizeHint(pictureSize + QSize(12, 36));
        item->setData(Qt::UserRole, example.file);
    }
}

void StartPage::refresh() {
    _banner->hide();
    _recent->clear();
    const QSize entry(pictureSize.width() + 12, fontMetrics().height() + 10);
    for (const QString& file : recentCases()) {
        const QFileInfo info(file);
        auto* item = new QListWidgetItem(icon("case"), info.fileName() + "  ·  " + info.dir().dirName(), _recent);
        item->setData(Qt::UserRole, file);
        item->setToolTip(toolTipOf(file));
        item->setSizeHint(entry);
    }
    constexpr int inARow = 3; // on a narrow screen
    _recent->setFixedHeight((_recent->count() + inARow - 1) / inARow * entry.height() + 6);
    _recent->setVisible(_recent->count() > 0);
    _recentHeading->setVisible(_recent->count() > 0);

    for (QWidget* row : _recoveries->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        row->hide();
        row->deleteLater();
    }
    for (const Recovery& recovery : Autosave::abandoned().mid(0, mostRecoveries))
        offerRecovery(recovery);
}

void StartPage::offerRecovery(const Recovery& recovery) {
    const QString name = recovery.source.file().empty() ? tr("Untitled") : qt(recovery.source.file().filename());
    QLabel* text = label(tr("Zonda ended unexpectedly, with unsaved changes to %1 (%2).")
                             .arg(name, recovery.time.toString("yyyy-MM-dd HH:mm")),
                         "strong");
    text->setWordWrap(true);
    auto* recover = new QPushButton(tr("Recover"));
    recover->setObjectName("recover");
    auto* discard = new QPushButton(tr("Discard"));
    discard->setObjectName("discard");
    connect(recover, &QPushButton::clicked, this, [this, recovery] { emit recoveryChosen(recovery); });
    connect(discard, &QPushButton::clicked, this, [this, recovery] {
        QFile::remove(recovery.record);
        refresh();
    });
    auto* row = new QFrame;
    row->setObjectName("notice");
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(32, 6, 20, 6);
    layout->addWidget(text, 1);
    layout->addWidget(recover);
    layout->addWidget(discard);
    _recoveries->layout()->addWidget(row);
}

} // namespace zonda::gui
