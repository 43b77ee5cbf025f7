#include "core/base/names.h"
#include "gui/document/case_edits.h"
#include "gui/document/document.h"
#include "gui/document/strings.h"
#include "gui/setup/line_field.h"
#include "gui/setup/setting_editor.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace zonda::gui {
namespace {

/// Face names, typed or ticked in a list, or the picks of a group. Either can take the faces selected in the view.
class FacesEditor : public SettingEditor {
public:
    explicit FacesEditor(const Target& target)
        : SettingEditor(target), _field(new LineField),
          _useSelected(new QPushButton(SettingEditor::tr("Use the faces selected in the view"))) {
        auto* column = new QVBoxLayout;
        column->addWidget(_field);
        column->addWidget(_useSelected);
        row().addLayout(column);
        setFocusProxy(_field);
        connect(_useSelected, &QPushButton::clicked, this, &FacesEditor::useSelected);
        connect(&document().selection(), &FaceSelection::changed, this, &FacesEditor::enableButton);
        enableButton();

        if (holdsPicks()) {
            _field->setReadOnly(true);
            connect(addButton("remove", SettingEditor::tr("Forget the picked faces")), &QToolButton::clicked, this,
                    [this] { commit(std::nullopt); });
            return;
        }
        connect(_field, &LineField::committed, this, [this] { commitNames(typedNames()); });
        QToolButton* list = addButton("group", SettingEditor::tr("Choose from the names of the faces"));
        auto* menu = new QMenu(list);
        list->setMenu(menu);
        list->setPopupMode(QToolButton::InstantPopup);
        connect(menu, &QMenu::aboutToShow, this, [this, menu] { listNames(*menu); });
    }

    void refresh() override {
        if (!value())
            _field->display({});
        else if (holdsPicks())
            _field->display(SettingEditor::tr("Picked: %1").arg(picksOf(*value()).size()));
        else
            _field->display(qt(joined(value()->texts())));
    }

private:
    bool holdsPicks() const { return setting().type == SettingType::Picks; }

    std::vector<std::string> typedNames() const {
        std::vector<std::string> names;
        for (const QString& name : _field->text().split(','))
            if (!name.trimmed().isEmpty())
                names.push_back(name.trimmed().toStdString());
        return names;
    }

    void commitNames(const std::vector<std::string>& names) {
        commit(names.empty() ? std::nullopt : std::optional(Value::listOf(names)));
    }

    void listNames(QMenu& menu) {
        menu.clear();
        if (!document().geometry()) {
            menu.addAction(SettingEditor::tr("There is no geometry yet."))->setEnabled(false);
            return;
        }
        const FaceNaming naming(document().source(), *document().geometry());
        for (const auto& entry : naming.names()) {
            QAction* action = menu.addAction(qt(entry.first).replace('&', "&&"), this, [this, name = entry.first] {
                std::vector<std::string> names = typedNames();
                if (std::erase(names, name) == 0)
                    names.push_back(name);
                commitNames(names);
            });
            action->setCheckable(true);
            action->setChecked(std::ranges::count(typedNames(), entry.first) > 0);
        }
    }

    void enableButton() {
        const bool any = !document().selection().selected().empty();
        _useSelected->setEnabled(any);
        _useSelected->setToolTip(any ? QString() : SettingEditor::tr("Click faces in the Geometry view first."));
    }

    void useSelected() {
        Document& open = document();
        if (open.edit(SettingEditor::tr("Change %1").arg(objectName()), [&](Case& source) {
                assignFaces(source, table(), *open.geometry(), open.selection().selected());
            }))
            open.selection().select({});
    }

    LineField* _field;
    QPushButton* _useSelected;
};

} // namespace

SettingEditor* createFacesEditor(const SettingEditor::Target& target) {
    return new FacesEditor(target);
}

} // namespace zonda::gui
