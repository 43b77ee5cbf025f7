#include "core/case/resolve.h"
#include "gui/document/document.h"
#include "gui/document/strings.h"
#include "gui/setup/line_field.h"
#include "gui/setup/setting_editor.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QGridLayout>

namespace zonda::gui {
namespace {

/// A box for each choice, three in a column.
class SubsetEditor : public SettingEditor {
public:
    explicit SubsetEditor(const Target& target) : SettingEditor(target) {
        auto* grid = new QGridLayout;
        grid->setSpacing(3);
        row().addLayout(grid);
        for (const Choice& choice : setting().choices) {
            auto* box = new QCheckBox(qt(choice.label));
            box->setObjectName(qt(choice.value));
            const int count = static_cast<int>(_boxes.size());
            grid->addWidget(box, count % 3, count / 3);
            _boxes.push_back(box);
            connect(box, &QCheckBox::clicked, this, [this] { commit(ticked()); });
        }
        setFocusProxy(_boxes.front());
    }

    void refresh() override {
        const std::vector<std::string> given = value() ? value()->texts() : std::vector<std::string>();
        for (std::size_t i = 0; i < _boxes.size(); ++i) {
            const Choice& choice = setting().choices[i];
            _boxes[i]->setChecked(std::ranges::count(given, choice.value) > 0);
            _boxes[i]->setVisible(_boxes[i]->isChecked() || choice.dimension <= dimensionOf(document().source()));
        }
    }

private:
    std::optional<Value> ticked() const {
        std::vector<std::string> chosen;
        for (const QCheckBox* box : _boxes)
            if (box->isChecked())
                chosen.push_back(box->objectName().toStdString());
        return chosen.empty() ? std::nullopt : std::optional(Value::listOf(chosen));
    }

    std::vector<QCheckBox*> _boxes;
};

/// A field for each species of the case, and for any other name that the setting holds.
class AmountsEditor : public SettingEditor {
public:
    explicit AmountsEditor(const Target& target) : SettingEditor(target), _form(new QFormLayout) {
        _form->setSpacing(3);
        row().addLayout(_form);
    }

    void refresh() override {
        std::vector<std::string> names = document().source().entries("species");
        if (value())
            std::ranges::copy(value()->keys(), std::back_inserter(names));
        for (const std::string& name : names) {
            if (_fields.contains(name))
                continue;
            auto* field = _fields[name] = new LineField;
            field->setObjectName(qt(name));
            _form->addRow(qt(name), field);
            follow(*field, [this] { return parse(); });
        }
        for (const auto& [name, field] : _fields) {
            const Value* amount = value() ? value()->child(name) : nullptr;
            field->display(amount ? qt(amount->display()) : QString());
            _form->setRowVisible(field, std::ranges::count(names, name) > 0);
        }
    }

private:
    std::optional<Value> parse() const {
        Value::Table amounts;
        for (const auto& [name, field] : _fields)
            if (const QString text = field->text().trimmed(); !text.isEmpty())
                amounts.push_back({name, Value::typed(text.toStdString())});
        return amounts.empty() ? std::nullopt : std::optional<Value>(amounts);
    }

    QFormLayout* _form;
    std::map<std::string, LineField*> _fields;
};

} // namespace

SettingEditor* createSubsetEditor(const SettingEditor::Target& target) {
    return new SubsetEditor(target);
}

SettingEditor* createAmountsEditor(const SettingEditor::Target& target) {
    return new AmountsEditor(target);
}

} // namespace zonda::gui
