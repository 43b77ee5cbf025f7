#include "core/case/materials.h"
#include "core/case/resolve.h"
#include "core/case/swept_shapes.h"
#include "gui/document/document.h"
#include "gui/document/strings.h"
#include "gui/setup/line_field.h"
#include "gui/setup/setting_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace zonda::gui {
namespace {

std::string typedIn(const LineField& field) {
    return field.text().trimmed().toStdString();
}

bool takesTable(const Setting& setting) {
    return setting.variation != Variation::None && setting.variation != Variation::Space;
}

Value tableReference(const std::string& file) {
    return Value::Table{{"table", file}};
}

QString tableToolTip() {
    return SettingEditor::tr("Take the values from a CSV file");
}

/// One line: a number or expression, a text, or a path.
class TextEditor : public SettingEditor {
public:
    explicit TextEditor(const Target& target) : SettingEditor(target), _field(new LineField) {
        row().addWidget(_field);
        setFocusProxy(_field);
        follow(*_field, [this] { return parse(typedIn(*_field)); });
        if (setting().type == SettingType::File)
            connect(addButton("open", SettingEditor::tr("Choose a file")), &QToolButton::clicked, this, [this] {
                if (const std::string file = chooseFile(setting().extensions); !file.empty())
                    commit(file);
            });
        if (takesTable(setting()))
            connect(addButton("monitor", tableToolTip()), &QToolButton::clicked, this, [this] {
                if (const std::string file = chooseFile({"csv"}); !file.empty())
                    commit(tableReference(file));
            });
        if (setting().type == SettingType::Name && (setting().key == "region" || setting().key == "body"))
            connect(addButton("down", SettingEditor::tr("Choose a name")), &QToolButton::clicked, this,
                    [this] { offerNames(); });
    }

    void refresh() override {
        _field->display(value() ? qt(value()->display()) : QString());
        _field->setPlaceholderText(whatAbsenceMeans());
    }

private:
    void offerNames() {
        std::set<std::string> names;
        if (setting().key == "body")
            std::ranges::copy(document().source().entries("body"), std::inserter(names, names.end()));
        else if (const std::shared_ptr<const Geometry>& geometry = document().geometry())
            for (const Named& region : geometry->preview.regions)
                names.insert(region.names.begin(), region.names.end());
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const std::string& name : names)
            menu->addAction(qt(name).replace('&', "&&"), this, [this, name] { commit(name); });
        if (names.empty())
            menu->addAction(SettingEditor::tr("There is none yet"))->setEnabled(false);
        menu->popup(mapToGlobal(rect().bottomLeft()));
    }

    QString whatAbsenceMeans() const {
        if (const Value* material = document().source().get(fullKey(table(), "material")))
            if (const auto property = materialProperty(findSection(table())->key, material->display(), setting().key))
                return QString::number(*property);
        return setting().fallback ? qt(setting().fallback->display()) : QString();
    }

    std::optional<Value> parse(const std::string& text) const {
        if (text.empty())
            return std::nullopt;
        const bool numeric = setting().type == SettingType::Number || setting().type == SettingType::Integer;
        return numeric ? Value::typed(text) : Value(text);
    }

    LineField* _field;
};

/// A field for each axis: side by side for constants, one under the other where expressions need the room.
class VectorEditor : public SettingEditor {
public:
    explicit VectorEditor(const Target& target) : SettingEditor(target) {
        const bool stacked = setting().variation != Variation::None;
        auto* axes = new QBoxLayout(stacked ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
        axes->setSpacing(stacked ? 3 : 6);
        row().addLayout(axes);
        for (int axis = 0; axis < 3; ++axis) {
            auto* label = new QLabel(QChar('x' + axis));
            label->setObjectName("hint");
            _fields[axis] = new LineField;
            _fields[axis]->setAccessibleName(qt(setting().label) + ' ' + label->text());
            if (const Value* fallback = fallbackOf(axis))
                _fields[axis]->setPlaceholderText(qt(fallback->display()));
            auto* pair = new QWidget;
            auto* layout = new QHBoxLayout(pair);
            layout->setContentsMargins({});
            layout->setSpacing(4);
            layout->addWidget(label);
            layout->addWidget(_fields[axis]);
            axes->addWidget(pair);
            follow(*_fields[axis], [this] { return parse(); });
        }
        setFocusProxy(_fields[0]);
        if (takesTable(setting()))
            connect(addButton("monitor", tableToolTip()), &QToolButton::clicked, this, [this] {
                if (const std::string file = chooseFile({"csv"}); !file.empty())
                    commit(tableReference(file));
            });
    }

    void refresh() override {
        const Value::List* list = value() ? value()->list() : nullptr;
        for (int axis = 0; axis < 3; ++axis) {
            // A table stands for the whole vector.
            const bool forAll = setting().type == SettingType::PerAxis && axis < ownAxisCount();
            const Value* shown = !list && (forAll || axis == (turnsInPlane() ? 2 : 0)) ? value() : nullptr;
            if (list && axis < std::ssize(*list))
                shown = &(*list)[axis];
            _fields[axis]->display(shown ? qt(shown->display()) : QString());
        }
        for (int axis = 0; axis < 3; ++axis)
            _fields[axis]->parentWidget()->setVisible(turnsInPlane() ? axis == 2 : axis < axisCount());
    }

private:
    const Value* fallbackOf(int axis) const {
        const std::optional<Value>& fallback = setting().fallback;
        return fallback ? fallback->find(std::to_string(axis + 1)) : nullptr;
    }

    int ownAxisCount() const {
        const Case& source = document().source();
        return zonda::axisCount(source, objectName().toStdString(), dimensionOf(source));
    }

    /// A third entry in a 2D case stays in sight until it is cleared.
    int axisCount() const { return typedIn(*_fields[2]).empty() ? ownAxisCount() : 3; }

    bool turnsInPlane() const { return setting().type == SettingType::Turns && ownAxisCount() == 2; }

    std::optional<Value> parse() const {
        if (const std::string text = typedIn(*_fields[2]); turnsInPlane())
            return text.empty() ? std::nullopt : std::optional(Value::typed(text));
        Value::List list;
        int given = 0;
        for (int axis = 0; axis < axisCount(); ++axis) {
            const std::string text = typedIn(*_fields[axis]);
            given += text.empty() ? 0 : 1;
            list.push_back(!text.empty() ? Value::typed(text) : fallbackOf(axis) ? *fallbackOf(axis) : Value(0));
        }
        if (given == 0)
            return std::nullopt;
        return given == 1 && list.front().table() ? list.front() : Value(list);
    }

    std::array<LineField*, 3> _fields{};
};

/// A row of fields for each point, and an empty one for the next.
class PointsEditor : public SettingEditor {
public:
    explicit PointsEditor(const Target& target) : SettingEditor(target), _grid(new QGridLayout) {
        _grid->setSpacing(3);
        row().addLayout(_grid);
    }

    void refresh() override {
        const int count = value() && value()->list() ? static_cast<int>(value()->list()->size()) : 0;
        while (std::ssize(_points) <= count)
            addRow();
        for (int point = 0; point < std::ssize(_points); ++point) {
            _grid->itemAtPosition(point, 0)->widget()->setVisible(point <= count);
            for (int axis = 0; axis < 2; ++axis) {
                const std::string key = std::to_string(point + 1) + '.' + std::to_string(axis + 1);
                const Value* shown = point < count ? value()->find(key) : nullptr;
                _points[point][axis]->display(shown ? qt(shown->display()) : QString());
                _points[point][axis]->setVisible(point <= count);
            }
        }
    }

private:
    void addRow() {
        const int point = static_cast<int>(_points.size());
        auto* number = new QLabel(QString::number(point + 1));
        number->setObjectName("hint");
        _grid->addWidget(number, point, 0);
        _points.emplace_back();
        for (int axis = 0; axis < 2; ++axis) {
            auto* field = _points.back()[axis] = new LineField;
            field->setPlaceholderText(QChar('x' + axis));
            _grid->addWidget(field, point, axis + 1);
            if (point + axis > 0)
                setTabOrder(axis == 0 ? _points[point - 1][1] : _points[point][0], field);
            follow(*field, [this, field] { return parse(*field); });
        }
    }

    /// Emptying either field of a point removes it; a new point's other coordinate starts at 0.
    std::optional<Value> parse(const LineField& edited) const {
        Value::List list;
        for (const auto& [x, y] : _points) {
            const bool emptied = (x == &edited || y == &edited) && typedIn(edited).empty();
            if (!emptied && !(typedIn(*x) + typedIn(*y)).empty())
                list.emplace_back(Value::List{coordinate(*x), coordinate(*y)});
        }
        return list.empty() ? std::nullopt : std::optional<Value>(list);
    }

    static Value coordinate(const LineField& field) {
        return typedIn(field).empty() ? Value(0) : Value::typed(typedIn(field));
    }

    QGridLayout* _grid;
    std::vector<std::array<LineField*, 2>> _points;
};

} // namespace

SettingEditor* createTextEditor(const SettingEditor::Target& target) {
    return new TextEditor(target);
}

SettingEditor* createVectorEditor(const SettingEditor::Target& target) {
    return new VectorEditor(target);
}

SettingEditor* createPointsEditor(const SettingEditor::Target& target) {
    return new PointsEditor(target);
}

} // namespace zonda::gui
