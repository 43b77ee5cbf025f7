#include "gui/report/settings_list.h"

#include "core/base/names.h"
#include "core/case/materials.h"
#include "gui/document/strings.h"
#include "gui/report/pages.h"

namespace zonda::gui {
namespace {

bool holdsOnlyNumbers(const Value& value) {
    return value.number() || (value.list() && std::ranges::all_of(*value.list(), holdsOnlyNumbers));
}

/// As typed, but without quotes, and without the folders of this computer.
QString plainly(const Value& value, const char* open, const char* close) {
    if (const Value* table = value.child("table"))
        return qt(toPath(qt(table->display())).filename());
    if (!value.list())
        return qt(value.display());
    QStringList entries;
    for (const Value& entry : *value.list())
        entries << plainly(entry, "(", ")");
    return open + entries.join(", ") + close;
}

} // namespace

QString SettingsList::describe(const Setting& setting, const Value& value) const {
    for (const Choice& choice : setting.choices)
        if (Value(choice.value) == value)
            return choice.kind.str().empty() ? qt(choice.label) : qt(choice.label) + " (" + qt(choice.kind) + ')';
    if (const bool* flag = value.flag())
        return *flag ? tr("yes") : tr("no");
    if (setting.type == SettingType::Picks)
        return tr("Picked: %1").arg(value.keys().size());
    if (setting.type == SettingType::File)
        return qt(toPath(qt(value.display())).filename());
    if (setting.type == SettingType::Amounts && value.table()) {
        QStringList amounts;
        for (const Value::Member& amount : *value.table())
            amounts << qt(amount.key) + " = " + plainly(amount.value, "(", ")");
        return amounts.join(", ");
    }
    if (setting.type == SettingType::Faces || setting.type == SettingType::Subset)
        return plainly(value, "", "");
    const bool plane = _run.mesh->dimension == 2 && !_run.mesh->axisymmetric;
    const bool bare = holdsOnlyNumbers(value) && setting.quantity != Quantity::Any;
    return (plainly(value, "(", ")") + ' ' +
            (bare ? typeset(plainUnit(plane ? inPlane(setting.quantity) : setting.quantity)) : ""))
        .trimmed();
}

std::vector<std::pair<QString, QString>> SettingsList::settingsOf(const Section& section,
                                                                  const std::string& table) const {
    std::vector<std::pair<QString, QString>> settings;
    if (section.kind == Section::Kind::AnyKeys) {
        for (const std::string& name : _case.entries(table))
            settings.emplace_back(qt(name), qt(_case.get(table)->child(name)->display()));
        return settings;
    }
    for (const Setting& setting : section.settings) {
        const Value* value = _case.get(fullKey(table, setting.key));
        const bool telling =
            (setting.type == SettingType::Choice && !(_run.columns.steady && setting.key == "scheme")) ||
            setting.quantity == Quantity::Pressure;
        // A gas has no usual pressure.
        if (const std::optional<Value>& usual = fallbackOf(setting, _case);
            !value && telling && usual && !usual->list() && !(isGas(_case) && setting.quantity == Quantity::Pressure))
            value = &*usual;
        if (value && setting.key != "name" && applies(setting, _case, table))
            settings.emplace_back(qt(setting.label), describe(setting, *value));
    }
    if (const Value* material = _case.get(fullKey(table, "material")))
        for (const Setting& setting : section.settings)
            if (const auto property = materialProperty(section.key, material->display(), setting.key);
                property && !_case.has(fullKey(table, setting.key)) && meets(setting.needs, _case) &&
                !(isGas(_case) && section.key == "fluid") &&
                (_case.has("structure") || !contains({"young", "poisson"}, setting.key)))
                settings.emplace_back(qt(setting.label),
                                      (numeral(*property, 6) + ' ' + typeset(plainUnit(setting.quantity))).trimmed());
    return settings;
}

void SettingsList::add(const std::function<bool(const std::string& section)>& wanted) {
    for (const Section& section : settingsTable()) {
        if (section.key.empty() || !wanted(section.key) || !_case.has(section.key))
            continue;
        Pages::Rows rows;
        for (const std::string& table : tablesOf(section, _case)) {
            const bool named = section.kind == Section::Kind::Named || section.kind == Section::Kind::List;
            Markup line;
            for (const auto& [label, value] : settingsOf(section, table)) {
                if (!named)
                    rows.push_back({label, value});
                line = line + QString(line.html.isEmpty() ? "" : "; ") + Markup::styled("quiet", label + ": ") + value;
            }
            const Value* name = _case.get(table + ".name");
            if (named)
                rows.push_back({name ? qt(name->display()) : qt(table).section('.', -1), line});
        }
        if (rows.empty())
            continue;
        if (section.key != "geometry" && section.key != "mesh")
            _pages.subheading(qt(section.label));
        _pages.table({{{}, 28}, {{}, 72}}, rows);
    }
}

} // namespace zonda::gui
