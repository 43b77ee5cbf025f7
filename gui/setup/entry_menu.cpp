#include "gui/setup/entry_menu.h"

#include "core/case/resolve.h"
#include "gui/document/case_edits.h"
#include "gui/document/document.h"
#include "gui/document/strings.h"
#include "gui/setup/line_field.h"
#include "gui/setup/setting_editor.h"

namespace zonda::gui {
namespace {

bool takesFaces(const Section& section, const std::string& type) {
    const Setting* on = section.find("on");
    return on && (on->when.test != Condition::Test::OneOf || std::ranges::count(on->when.values, type) > 0);
}

} // namespace

EntryMenu::EntryMenu(Document& document, const Section& section, bool onSelection, QWidget* parent)
    : QMenu(parent), _document(document), _section(section), _onSelection(onSelection) {
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &EntryMenu::fill);
}

void EntryMenu::offerBelow(const QWidget& anchor) {
    if (_section.kind != Section::Kind::AnyKeys && _section.find("type"))
        popup(anchor.mapToGlobal(QPoint(0, anchor.height())));
    else
        add({});
}

void EntryMenu::fill() {
    clear();
    const Case& source = _document.source();
    const bool anyGeometry = source.has("geometry.file") || !source.entries("shape").empty();
    for (const Choice& choice : _section.find("type")->choices) {
        if (_onSelection && !takesFaces(_section, choice.value))
            continue;
        if (anyGeometry && choice.dimension > dimensionOf(source))
            continue;
        const bool swept = anyGeometry && choice.dimension == 2 && dimensionOf(source) == 3;
        QAction* action =
            addAction(swept ? tr("%1, to extrude or revolve").arg(choiceLabel(choice)) : choiceLabel(choice), this,
                      [this, &choice] { add(choice.value); });
        action->setObjectName(qt(choice.value));
        action->setToolTip(toolTipOf(qt(choice.help)));
    }
}

void EntryMenu::add(const std::string& type) {
    LineField::finishAllIn(*parentWidget()->window());
    std::string table;
    const bool done = _document.edit(tr("Add to %1").arg(qt(_section.label)), [&](Case& source) {
        table = addEntry(source, _section, type);
        if (_onSelection)
            assignFaces(source, table, *_document.geometry(), _document.selection().selected());
    });
    if (!done)
        return;
    if (_onSelection)
        _document.selection().select({});
    emit added(table);
}

} // namespace zonda::gui
