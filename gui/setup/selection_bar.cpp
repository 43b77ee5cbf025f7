#include "gui/setup/selection_bar.h"

#include "core/case/resolve_structure.h"
#include "core/case/settings_table.h"
#include "gui/document/document.h"
#include "gui/document/strings.h"
#include "gui/setup/entry_menu.h"
#include "gui/shell/actions.h"
#include "gui/shell/theme.h"

#include <QLabel>
#include <QToolButton>

namespace zonda::gui {

SelectionBar::SelectionBar(Document& document) : _document(document), _summary(new QLabel) {
    setIconSize({18, 18});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    _summary->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    _summary->setIndent(4);
    _summary->setMinimumWidth(110);
    _summary->setWordWrap(true);
    _summary->setToolTip(
        tr("Ctrl+drag selects all that lies in a box. A double click selects faces that join smoothly."));
    addWidget(_summary);
    _ofFluid << addEntryAction("boundary", "boundary", tr("Condition"),
                               tr("Give the selected faces a boundary condition"));
    _ofSolids << addEntryAction("support", "support", tr("Support"), tr("Hold the selected faces of a solid"))
              << addEntryAction("load", "load", tr("Load"), tr("Put a load on the selected faces of a solid"));
    addEntryAction("monitor", "monitor", tr("Monitor"), tr("Measure a force or a flow on the selected faces"));
    addEntryAction("mesh.refine", "refine", tr("Refine"), tr("Make the cells smaller near the selected faces"));
    _ofFluid << addEntryAction("mesh.layers", "layers", tr("Layers"), tr("Grow thin cells on the selected walls"));
    addEntryAction("group", "group", tr("Group"), tr("Give the selected faces a name"));

    FaceSelection* selection = &document.selection();
    QAction* hide = addAction(icon("hide"), tr("Hide"), selection, &FaceSelection::hideSelected);
    hide->setObjectName("hide");
    hide->setShortcut(Qt::Key_H);
    hide->setStatusTip(tr("Hide the selected faces, to reach those behind them"));
    _onSelection << hide;
    _showAll = addAction(icon("show"), tr("Show All"), selection, &FaceSelection::showAll);
    _showAll->setObjectName("showAll");
    _showAll->setToolTip(tr("Show the hidden faces again"));

    connect(selection, &FaceSelection::changed, this, &SelectionBar::refresh);
    connect(&document, &Document::changed, this, &SelectionBar::refresh);
    connect(&document, &Document::geometryChanged, this, &SelectionBar::refresh);
    refresh();
}

void SelectionBar::popUp(const QPoint& globalPlace) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(_onSelection);
    menu->addAction(_showAll);
    menu->popup(globalPlace);
}

QAction* SelectionBar::addEntryAction(const std::string& section, const QString& iconName, const QString& text,
                                      const QString& toolTip) {
    auto* menu = new EntryMenu(_document, *findSection(section), true, this);
    connect(menu, &EntryMenu::added, this, &SelectionBar::entryAdded);
    QAction* action = addAction(icon(iconName), text);
    action->setObjectName(qt(section));
    action->setStatusTip(toolTip);
    if (findSection(section)->find("type")) {
        action->setMenu(menu);
        static_cast<QToolButton*>(widgetForAction(action))->setPopupMode(QToolButton::InstantPopup);
    } else {
        connect(action, &QAction::triggered, this, [this, menu] { menu->offerBelow(*this); });
    }
    _onSelection << action;
    return action;
}

void SelectionBar::refresh() {
    const FaceSelection& selection = _document.selection();
    for (QAction* action : _onSelection)
        Actions::setUnavailable(*action, selection.selected().empty() ? tr("Click faces in the Geometry view first.")
                                                                      : QString());
    for (QAction* action : _ofSolids)
        action->setVisible(_document.source().has("structure"));
    for (QAction* action : _ofFluid)
        action->setVisible(!isStructureAlone(_document.source()) || _document.source().has("heat"));
    _showAll->setVisible(!selection.hidden().empty());

    const std::shared_ptr<const Geometry>& geometry = _document.geometry();
    if (!geometry)
        _summary->clear();
    else if (!selection.selected().empty())
        _summary->setText(tr("Selected: %1").arg(selection.selected().size()));
    else if (geometry->preview.dimension == 2)
        _summary->setText(tr("Click an edge; Ctrl+click for more."));
    else
        _summary->setText(tr("Click a face; Ctrl+click for more."));
}

} // namespace zonda::gui
