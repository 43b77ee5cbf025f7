#pragma once

#include "core/case/settings_table.h"
#include "core/run/saved_run.h"

#include <QCoreApplication>

namespace zonda::gui {

class Pages;

/// The settings of a run's case, as tables of a report.
class SettingsList {
    Q_DECLARE_TR_FUNCTIONS(SettingsList)

public:
    SettingsList(const SavedRun& run, Pages& pages) : _run(run), _case(run.source), _pages(pages) {}

    void add(const std::function<bool(const std::string& section)>& wanted);

private:
    QString describe(const Setting& setting, const Value& value) const;

    /// The label and the value of what a table gives, and of the defaults that tell what it is.
    std::vector<std::pair<QString, QString>> settingsOf(const Section& section, const std::string& table) const;

    const SavedRun& _run;
    const Case& _case;
    Pages& _pages;
};

} // namespace zonda::gui
