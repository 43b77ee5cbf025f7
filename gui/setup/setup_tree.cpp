#include "gui/setup/setup_tree.h"

#include "core/case/settings_table.h"
#include "gui/document/case_edits.h"
#include "gui/document/document.h"
#include "gui/document/keys.h"
#include "gui/document/strings.h"
#include "gui/setup/entry_menu.h"
#include "gui/setup/line_field.h"
#include "gui/shell/actions.h"
#include "gui/shell/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QToolBar>
#include <QTreeWidget>

namespace zonda::gui {
namespace {

constexpr int markColumn = 1;

void mark(QTreeWidgetItem& item, Tone tone, const QString& reason) {
    item.setIcon(markColumn, toneIcon(tone));
    item.setToolTip(markColumn, toolTipOf(reason));
}

} // namespace

SetupTree::SetupTree(Document& document) : _document(document), _tools(new QToolBar), _tree(new QTreeWidget) {
    auto* title = new QLabel(tr("Setup"));
    title->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    title->setIndent(10);
    _tools->setObjectName("header");
    _tools->addWidget(title);
    _tools->setIconSize({18, 18});
    _add = _tools->addAction(icon("add"), tr("Add"), this, &SetupTree::add);
    _rename = _tools->addAction(icon("rename"), tr("Rename"), this, [this] { _tree->editItem(_items[_current]); });
    _remove = _tools->addAction(icon("remove"), tr("Remove"), this, &SetupTree::remove);
    for (QAction* action : {_add, _rename, _remove})
        action->setStatusTip(action->text());
    _add->setObjectName("add");
    _rename->setObjectName("rename");
    _remove->setObjectName("remove");
    _remove->setShortcut(QKeySequence::Delete);
    _remove->setShortcutContext(Qt::WidgetShortcut);

    _tree->setAccessibleName(title->text());
    _tree->setFrameShape(QFrame::NoFrame);
    _tree->setColumnCount(2);
    _tree->setHeaderHidden(true);
    _tree->setIndentation(14);
    _tree->setIconSize({17, 17});
    _tree->header()->setStretchLastSection(false);
    _tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    _tree->header()->setMinimumSectionSize(26);
    _tree->header()->resizeSection(markColumn, 26);
    _tree->addActions({_add, _rename, _remove});
    _up = addMove("up", tr("Apply Earlier"), Qt::Key_Up, -1);
    _down = addMove("down", tr("Apply Later"), Qt::Key_Down, 1);
    _tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    _tree->setEditTriggers(QAbstractItemView::NoEditTriggers);
    _rename->setShortcut(Qt::Key_F2);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(_tools);
    layout->addWidget(_tree);

    connect(_tree, &QTreeWidget::currentItemChanged, this, &SetupTree::onCurrentItem);
    connect(_tree, &QTreeWidget::itemDoubleClicked, _rename, &QAction::trigger);
    connect(_tree, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        // Later, since the edit rebuilds the items while the view is still busy with this one.
        const Step step = _outline.at(std::ranges::find(_items, item) - _items.begin());
        QMetaObject::invokeMethod(
            this, [this, step, name = item->text(0).trimmed().toStdString()] { rename(step, name); },
            Qt::QueuedConnection);
    });
    connect(&document, &Document::changed, this, &SetupTree::rebuild);
    connect(&document, &Document::statusChanged, this, &SetupTree::markSteps);
    rebuild();
    markSteps();
}

QAction* SetupTree::addMove(const char* name, const QString& text, Qt::Key key, int places) {
    QAction* action = _tree->addAction(icon(name), text, Qt::ALT | key, this, [this, places] {
        LineField::finishAllIn(*window());
        const Step step = current();
        const std::string other = shapeBeside(step, places);
        if (_document.edit(tr("Move %1").arg(step.label), [&](Case& source) { source.exchange(step.key, other); }))
            goTo(other);
    });
    action->setObjectName(name);
    action->setShortcutContext(Qt::WidgetShortcut);
    return action;
}

std::string SetupTree::shapeBeside(const Step& step, int places) const {
    if (!step.isEntry || step.section->key != "shape" || !_document.source().get("shape")->list())
        return {};
    const Step& beside = *(std::ranges::find(_outline, step) + places);
    return beside.isEntry ? beside.key : std::string();
}

void SetupTree::goTo(const std::string& key) {
    const auto step = std::ranges::find(_outline, stepHolding(_outline, key), &Step::key);
    _tree->setCurrentItem(_items.at(step - _outline.begin()));
}

void SetupTree::rebuild() {
    std::vector<Step> outline = outlineOf(_document.source());
    if (outline == _outline)
        return unfoldWhatIsUsed();
    const std::string kept = stepHolding(outline, _outline.empty() ? "geometry" : current().key);
    _outline = std::move(outline);
    _current = std::ranges::find(_outline, kept, &Step::key) - _outline.begin();
    {
        const QSignalBlocker quiet(_tree);
        _tree->clear();
        _items.clear();
        std::vector<QTreeWidgetItem*> parents{_tree->invisibleRootItem()};
        for (const Step& step : _outline) {
            parents.resize(step.depth + 1);
            auto* item = new QTreeWidgetItem(parents.back(), {step.label});
            item->setIcon(0, icon(step.icon));
            if (canRename(step))
                item->setFlags(item->flags() | Qt::ItemIsEditable);
            parents.push_back(item);
            _items.push_back(item);
        }
        _tree->expandAll();
        for (std::size_t s = 0; s < _outline.size(); ++s)
            if (_outline[s].key == "flow" || _outline[s].key == "structure")
                _items[s]->setExpanded(false);
        unfoldWhatIsUsed();
        _tree->setCurrentItem(_items[_current]);
    }
    enableActions();
    emit currentChanged();
}

/// Most cases use none of the further physics, whose many lines would push the boundaries off a low screen.
void SetupTree::unfoldWhatIsUsed() {
    for (std::size_t s = 0; s < _outline.size(); ++s)
        if (s == static_cast<std::size_t>(_current) ||
            (_outline[s].depth > 0 && _document.source().has(_outline[s].key)))
            for (QTreeWidgetItem* item = _items[s]; item; item = item->parent())
                item->setExpanded(true);
}

void SetupTree::markSteps() {
    const QSignalBlocker quiet(_tree);
    const auto itemOf = [&](const std::string& key) -> QTreeWidgetItem& {
        return *_items.at(std::ranges::find(_outline, stepHolding(_outline, key), &Step::key) - _outline.begin());
    };
    for (QTreeWidgetItem* item : _items) {
        item->setIcon(markColumn, {});
        item->setToolTip(markColumn, {});
    }
    for (const Step& step : _outline) {
        const auto isFaulty = [&](const Problem& problem) {
            return !problem.warning && isWithin(problem.place.key, step.key);
        };
        const bool given = step.key == "time" ? !_document.hasErrors() : _document.source().has(step.key);
        if (step.depth == 0 && !step.key.empty() && step.key != "geometry" && step.key != "mesh" && step.section &&
            given && std::ranges::none_of(_document.problems(), isFaulty))
            mark(itemOf(step.key), Tone::Good, tr("This step is complete."));
    }
    if (_document.geometryFreshness() == Freshness::Fresh)
        mark(itemOf("geometry"), Tone::Good, tr("The geometry is built."));
    if (_document.meshFreshness() == Freshness::Fresh)
        mark(itemOf("mesh"), Tone::Good, tr("The mesh is up to date."));
    if (_document.meshFreshness() == Freshness::Stale)
        mark(itemOf("mesh"), Tone::Warning, tr("The case has changed since the mesh was made."));
    if (const std::optional<Summary>& summary = _document.results().summary())
        mark(itemOf(resultsKey), toneOf(summary->status), qt(summary->describe()));
    if (_document.resultsFreshness() == Freshness::Stale)
        mark(itemOf(resultsKey), Tone::Warning, tr("The case has changed since the run began."));
    for (const bool warnings : {true, false})
        for (const Problem& problem : _document.problems())
            if (problem.warning == warnings)
                mark(itemOf(problem.place.key), warnings ? Tone::Warning : Tone::Bad, explain(problem));
}

void SetupTree::enableActions() {
    const Section* section = current().section;
    const bool isList = section && hasEntries(*section);
    Actions::setUnavailable(
        *_add, isList ? QString() : tr("Choose a list in the tree first, such as the shapes or the boundaries."));
    Actions::setUnavailable(*_rename,
                            canRename(current()) ? QString() : tr("Only an entry with a name can be renamed."));
    Actions::setUnavailable(*_remove, current().isEntry ? QString() : tr("Only an entry of a list can be removed."));
    _up->setVisible(!shapeBeside(current(), -1).empty());
    _down->setVisible(!shapeBeside(current(), 1).empty());
}

void SetupTree::onCurrentItem(QTreeWidgetItem* item) {
    if (!item)
        return;
    _current = std::ranges::find(_items, item) - _items.begin();
    item->setExpanded(true);
    enableActions();
    emit currentChanged();
}

void SetupTree::add() {
    auto* menu = new EntryMenu(_document, *current().section, false, this);
    connect(menu, &EntryMenu::added, this, &SetupTree::entryAdded);
    connect(menu, &EntryMenu::added, menu, &QObject::deleteLater);
    menu->offerBelow(*_tools->widgetForAction(_add));
}

void SetupTree::rename(const Step& step, const std::string& name) {
    if (_document.edit(tr("Rename %1").arg(step.label), [&](Case& source) { source.rename(step.key, name); })) {
        goTo(step.section->kind == Section::Kind::List ? step.key : fullKey(step.section->key, name));
    } else if (const auto unchanged = std::ranges::find(_outline, step); unchanged != _outline.end()) {
        const QSignalBlocker quiet(_tree);
        _items.at(unchanged - _outline.begin())->setText(0, step.label);
    }
}

void SetupTree::remove() {
    LineField::finishAllIn(*window());
    const Step step = current();
    _document.edit(tr("Remove %1").arg(step.label), [&](Case& source) { removeEntry(source, step.key); });
}

bool SetupTree::canRename(const Step& step) const {
    return step.isEntry && (step.section->kind != Section::Kind::List || step.section->find("name"));
}

} // namespace zonda::gui
