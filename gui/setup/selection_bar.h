#pragma once

#include <QToolBar>

class QLabel;

namespace zonda::gui {

class Document;

/// What can be done with the faces selected in the view.
class SelectionBar : public QToolBar {
    Q_OBJECT

public:
    explicit SelectionBar(Document& document);

    /// The same commands as a context menu.
    void popUp(const QPoint& globalPlace);

signals:
    void entryAdded(const std::string& table);

private:
    QAction* addEntryAction(const std::string& section, const QString& iconName, const QString& text,
                            const QString& toolTip);
    void refresh();

    Document& _document;
    QLabel* _summary;
    QList<QAction*> _onSelection, _ofFluid, _ofSolids;
    QAction* _showAll;
};

} // namespace zonda::gui
