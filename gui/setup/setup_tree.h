#pragma once

#include "gui/setup/outline.h"

#include <QWidget>

class QToolBar;
class QTreeWidget;
class QTreeWidgetItem;

namespace zonda::gui {

class Document;

/// The steps of the setup, each marked if it is faulty or stale. Entries are added, renamed and removed here.
class SetupTree : public QWidget {
    Q_OBJECT

public:
    explicit SetupTree(Document& document);

    const Step& current() const { return _outline.at(_current); }

    /// Goes to the step that holds a key of the case, or to `resultsKey`.
    void goTo(const std::string& key);

signals:
    /// Also when entries have come or gone.
    void currentChanged();
    void entryAdded(const std::string& table);

private:
    QAction* addMove(const char* name, const QString& text, Qt::Key key, int places);

    /// The key of the shape that stands so many places after this one; empty if there is none.
    std::string shapeBeside(const Step& step, int places) const;

    void rebuild();
    void unfoldWhatIsUsed();
    void markSteps();
    void enableActions();
    void onCurrentItem(QTreeWidgetItem* item);
    void add();
    void rename(const Step& step, const std::string& name);
    void remove();
    bool canRename(const Step& step) const;

    Document& _document;
    QToolBar* _tools;
    QTreeWidget* _tree;
    QAction *_add, *_rename, *_remove, *_up, *_down;
    std::vector<Step> _outline;
    std::vector<QTreeWidgetItem*> _items; ///< one for each step
    std::size_t _current = 0;
};

} // namespace zonda::gui
