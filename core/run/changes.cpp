#include "core/run/changes.h"

#include "core/base/names.h"
#include "core/case/case.h"
#include "core/case/settings_table.h"
#include "core/run/simulation.h"

namespace zonda {
namespace {

bool holdsSettings(const Value* value) {
    return !value || value->table() || (value->list() && !value->list()->empty() && value->list()->front().table());
}

void compare(const std::string& key, const Value* before, const Value* after, std::vector<SettingChange>& changes) {
    if (before && after && *before == *after)
        return;
    std::vector<std::string> names;
    if (holdsSettings(before) && holdsSettings(after))
        for (const Value* side : {before, after})
            for (const std::string& name : side ? side->keys() : std::vector<std::string>())
                if (!contains(names, name))
                    names.push_back(name);
    if (names.empty())
        changes.push_back({.key = key, .from = before ? before->display() : "", .to = after ? after->display() : ""});
    for (const std::string& name : names)
        compare(fullKey(key, name), before ? before->child(name) : nullptr, after ? after->child(name) : nullptr,
                changes);
}

} // namespace

std::vector<SettingChange> changesBetween(const Case& before, const Case& after, const Simulation& simulation) {
    std::vector<SettingChange> changes;
    compare("", before.get(""), after.get(""), changes);
    for (SettingChange& change : changes) {
        change.step = simulation.steps();
        change.time = simulation.time();
    }
    return changes;
}

void requireChangeable(const std::vector<SettingChange>& changes, const Setup& changed, bool meshKept,
                       const Simulation& simulation) {
    const auto keyUnder = [&](const std::vector<std::string>& tables) {
        for (const SettingChange& change : changes)
            if (contains(tables, split(change.key, '.').front()))
                return change.key;
        return std::string();
    };
    const auto refuse = [](const std::string& key, const Text& cause) {
        throw Error(Failure::BadInput, {.key = key}, cause,
                    Text::tr("Undo that change to go on, or stop and run the case from the start."));
    };
    if (!meshKept)
        refuse(keyUnder({"geometry", "shape", "group", "mesh", "parameters"}),
               Text::tr("The change needs another mesh, and a run keeps the one that it began with."));
    if (const std::string key = keyUnder({"initial"}); !key.empty())
        refuse(key, Text::tr("The run has already left its initial state."));
    if (const std::string key = keyUnder({"monitor"}); !key.empty())
        throw Error(Failure::BadInput, {.key = key}, Text::tr("The monitors cannot change while a run goes on."),
                    Text::tr("Undo that change to go on, or stop the run and resume it from its checkpoint."));
    if (changed.time.steady() != simulation.columns().steady)
        refuse("time.end", Text::tr("A run cannot change between steady and transient."));
    if (changed.time.end && *changed.time.end < simulation.time())
        throw Error(Failure::BadInput, {.key = "time.end"},
                    Text::tr("The run is at {0:.6g} s, past this end time.").with(simulation.time()),
                    Text::tr("Set a later end time, or stop the run."));
}

} // namespace zonda
