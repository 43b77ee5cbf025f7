#include "gui/plots/values_table.h"

#include "gui/document/results.h"
#include "gui/document/strings.h"
#include "gui/plots/study_views.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QRegularExpression>
#include <cmath>

namespace zonda::gui {
namespace {

enum Column { Name, Number, UnitName };

/// Motion says most, then what a source brings about, then coefficients, then forces, then pressures, then whatever
/// comes first.
QStringList worthPlotting(const QStringList& names, const Case& source) {
    const bool swept = std::ranges::any_of(names, [](const QString& name) { return isSlope(name.toStdString()); });
    QStringList moves;
    // In the fluid, a displacement is only that of the mesh.
    for (const QString& name : names)
        if (const QString owner = name.section('.', 0, 0);
            !swept && name.contains(QRegularExpression("\\.d[xyz]$")) &&
            (names.contains(owner + ".stress") || names.contains(owner + ".rz")))
            moves << name;
    if (!moves.isEmpty())
        return moves.mid(0, 4);
    QStringList released;
    for (const std::string& species : source.has("source") ? source.entries("species") : std::vector<std::string>())
        released << '.' + qt(species);
    if (source.has("source") && source.has("heat"))
        released << ".T";
    // Every monitor of a gas has a temperature, which is seldom what is asked of it.
    const bool gas = !names.filter(QRegularExpression("\\.(mach|stanton)$")).isEmpty();
    for (const auto& endings :
         {QStringList{".max_displacement"}, QStringList{".level"}, QStringList{".hold_up"}, released,
          gas ? QStringList{".cd", ".cl", ".thrust", ".stanton"} : QStringList(),
          gas ? QStringList{".p"} : QStringList(), QStringList{".heat_rate"}, QStringList{".T"},
          QStringList{".cd", ".cl"}, QStringList{".coefficient"}, QStringList{".thrust", ".torque"},
          QStringList{".cx", ".cy"}, QStringList{".fx", ".fy"}, QStringList{".p"}}) {
        QStringList chosen;
        for (const QString& name : names)
            if (endings.contains(name.mid(name.lastIndexOf('.'))))
                chosen << name;
        if (!chosen.isEmpty())
            return chosen.mid(0, 4);
    }
    for (const QString& name : names)
        if (!name.endsWith(".area"))
            return {name};
    return {};
}

} // namespace

ValuesTable::ValuesTable(const Results& results) : _results(results) {
    setHeaderLabels({tr("Monitor"), tr("Value"), tr("Unit")});
    headerItem()->setTextAlignment(Number, Qt::AlignRight | Qt::AlignVCenter);
    setToolTip(tr("Tick a value to plot it."));
    setRootIsDecorated(false);
    setAlternatingRowColors(true);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideLeft);
    setSelectionMode(ExtendedSelection);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    header()->resizeSection(Number, fontMetrics().horizontalAdvance("-0.000000000") + 8);
    header()->setSectionResizeMode(UnitName, QHeaderView::ResizeToContents);
    addAction(tr("Copy"), QKeySequence::Copy, this, &ValuesTable::copySelected)->setShortcutContext(Qt::WidgetShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    connect(&results, &Results::restarted, this, &ValuesTable::listValues);
    connect(&results, &Results::rowsAdded, this, &ValuesTable::showNewest);
    connect(&results, &Results::finished, this, &ValuesTable::showErrorBars);
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem*, int column) {
        if (column == Name)
            emit tickedChanged();
    });
}

std::vector<int> ValuesTable::ticked() const {
    std::vector<int> indices;
    for (int i = 0; i < topLevelItemCount(); ++i)
        if (topLevelItem(i)->checkState(Name) == Qt::Checked)
            indices.push_back(i);
    return indices;
}

void ValuesTable::listValues() {
    QStringList names, plotted;
    for (const ValueLabel& value : _results.columns().values)
        names << qt(value.name);
    for (const int index : ticked())
        if (names.contains(topLevelItem(index)->text(Name)))
            plotted << topLevelItem(index)->text(Name);
    if (plotted.isEmpty())
        plotted = worthPlotting(names, _results.source().value_or(Case()));

    clear();
    for (const ValueLabel& value : _results.columns().values) {
        auto* item = new QTreeWidgetItem({qt(value.name), QString(), typeset(value.unit)});
        item->setCheckState(Name, plotted.contains(qt(value.name)) ? Qt::Checked : Qt::Unchecked);
        item->setTextAlignment(Number, Qt::AlignRight | Qt::AlignVCenter);
        item->setToolTip(Name, item->text(Name));
        addTopLevelItem(item);
    }
    showTicked();
    emit tickedChanged();
}

void ValuesTable::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    showTicked();
}

void ValuesTable::showTicked() {
    if (const std::vector<int> shown = ticked(); !shown.empty())
        scrollToItem(topLevelItem(shown.front()), PositionAtTop);
}

void ValuesTable::showNewest() {
    const std::vector<double>& values = _results.rows().back().values;
    for (int i = 0; i < topLevelItemCount(); ++i)
        topLevelItem(i)->setText(Number, numeral(values.at(i)));
}

void ValuesTable::showErrorBars() {
    for (int i = 0; i < topLevelItemCount() && !_results.rows().empty(); ++i) {
        const ErrorBar error = _results.errorBar(_results.columns().values.at(i).name);
        if (error.kind == ErrorBar::Kind::Monotone) {
            topLevelItem(i)->setText(Number, withErrorBar(_results.rows().back().values.at(i), error.bar));
            header()->resizeSection(Number, std::max(header()->sectionSize(Number), sizeHintForColumn(Number)));
        }
    }
}

void ValuesTable::copySelected() {
    QString text;
    for (int i = 0; i < topLevelItemCount() && !_results.rows().empty(); ++i)
        if (const QTreeWidgetItem* item = topLevelItem(i); item->isSelected())
            text += item->text(Name) + '\t' +
                    QString::number(_results.rows().back().values.at(i), 'g', QLocale::FloatingPointShortest) + '\t' +
                    item->text(UnitName) + '\n';
    QApplication::clipboard()->setText(text);
}

} // namespace zonda::gui
