#include "gui/plots/motion_tabs.h"

#include "gui/document/strings.h"
#include "gui/jobs/workspace.h"
#include "gui/plots/run_charts.h"
#include "gui/plots/tab_layout.h"
#include "gui/plots/values_table.h"
#include "gui/shell/inspector.h"

#include <QComboBox>
#include <QLabel>
#include <QTimer>

namespace zonda::gui {
namespace {

/// A plot of one of the run's values, which is renewed once a second while it is in sight.
class ValueTab : public QWidget {
protected:
    using Filter = bool (*)(const Columns&, const std::string& name);

    ValueTab(MessageTabs& tabs, const Results& results, const QString& name, Filter offers) : _results(results) {
        _value->setObjectName(name + "Value");
        _plot->setObjectName(name);
        _hint->setWordWrap(true);
        _delay.setSingleShot(true);
        connect(&_delay, &QTimer::timeout, this, &ValueTab::follow);
        connect(_value, &QComboBox::activated, this, &ValueTab::follow);
        connect(&results, &Results::finished, this, &ValueTab::follow);
        connect(&results, &Results::rowsAdded, this, [this] {
            if (!_delay.isActive())
                _delay.start(1000);
        });
        connect(&results, &Results::restarted, this, [this, &tabs, offers] {
            const QString before = _value->currentText();
            _value->clear();
            for (qsizetype v = 0; v < std::ssize(_results.columns().values); ++v)
                if (const std::string& value = _results.columns().values[v].name; offers(_results.columns(), value))
                    _value->addItem(qt(value), v);
            const int kept = _value->findText(before);
            _value->setCurrentIndex(std::max(0, kept >= 0 ? kept : firstChoice()));
            offerTab(tabs, this, _value->count() > 0);
            follow();
        });
    }

    void showEvent(QShowEvent* /*event*/) override { follow(); }

    void follow() {
        if (isVisible() && _value->count() > 0)
            draw({_results.columns(), _results.rows()}, _value->currentData().toULongLong());
    }

    virtual int firstChoice() const = 0;
    virtual void draw(const RunCharts& charts, std::size_t value) = 0;

    QComboBox* _value = new QComboBox;
    QLabel* _hint = named(new QLabel, "hint");
    Plot* _plot = new Plot(Plot::Scale::Profile, {});

private:
    const Results& _results;
    QTimer _delay;
};

class SpectrumTab : public ValueTab {
    Q_DECLARE_TR_FUNCTIONS(SpectrumTab)

public:
    SpectrumTab(MessageTabs& tabs, const Results& results, const ValuesTable& values)
        : ValueTab(tabs, results, "spectrum",
                   [](const Columns& columns, const std::string& name) {
                       return !columns.steady && !isBookkeeping(name) && !isSlope(name) && !name.starts_with("modes.");
                   }),
          _values(values) {
        _span->addItems({tr("over the last half"), tr("over the last quarter"), tr("over the whole run")});
        layOut(*this, {_value, _span, _hint}, {_plot});
        connect(_span, &QComboBox::activated, this, &SpectrumTab::follow);
    }

private:
    int firstChoice() const override {
        return _values.ticked().empty() ? 0 : _value->findData(_values.ticked().back());
    }

    void draw(const RunCharts& charts, std::size_t value) override {
        const Chart chart = charts.spectrum(value, std::array{0.5, 0.25, 1.0}.at(_span->currentIndex()));
        _plot->setChart(chart);
        _hint->setText(chart.notes.empty() ? tr("No peak: the value does not swing, or not yet for two periods.")
                                           : QString());
    }

    const ValuesTable& _values;
    QComboBox* _span = named(new QComboBox, "spectrumSpan");
};

class SweepTab : public ValueTab {
    Q_DECLARE_TR_FUNCTIONS(SweepTab)

public:
    SweepTab(MessageTabs& tabs, const Results& results)
        : ValueTab(tabs, results, "sweep", [](const Columns&, const std::string& name) { return isSlope(name); }) {
        layOut(*this, {_value, _hint}, {_plot});
    }

private:
    int firstChoice() const override { return _value->findText(".fy_rz", Qt::MatchEndsWith); }

    void draw(const RunCharts& charts, std::size_t value) override {
        _plot->setChart(charts.sweep(value));
        _hint->setText(_plot->curves().empty() ? tr("This angle has not yet been swept.")
                                               : tr("What the other angles add is taken off."));
    }
};

} // namespace

void installMotionTabs(const WindowParts& parts) {
    MessageTabs& tabs = parts.messages;
    const Results& results = parts.workspace.document.results();
    tabs.setTabVisible(
        tabs.addTab(new SpectrumTab(tabs, results, parts.inspector.values()), SpectrumTab::tr("Spectrum")), false);
    tabs.setTabVisible(tabs.addTab(new SweepTab(tabs, results), SweepTab::tr("Angle sweep")), false);
}

} // namespace zonda::gui
