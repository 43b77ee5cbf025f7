#include "gui/plots/study_views.h"

#include "gui/document/strings.h"

namespace zonda::gui {
namespace {

using Kind = StudySetup::Kind;

/// As many as a plot has colours for.
constexpr std::size_t mostCurves = 8;

QString withUnit(const ValueLabel& label) {
    return label.unit.empty() ? qt(label.name) : QStringLiteral("%1 [%2]").arg(qt(label.name), typeset(label.unit));
}

} // namespace

QString withErrorBar(double value, double bar) {
    const double spare = std::floor(std::log10(std::abs(value))) - std::floor(std::log10(bar));
    const int digits = std::isfinite(spare) ? std::clamp(static_cast<int>(spare) + 2, 2, 8) : 6;
    return QString::asprintf("%#.*g ± %.2g", digits, value, bar).replace(". ", " ");
}

QString StudyViews::title() const {
    return _study.kind == Kind::Sweep         ? tr("Sweep")
           : _study.kind == Kind::Convergence ? tr("Error bars from three meshes")
                                              : tr("Adaptation of the mesh");
}

QString StudyViews::statusOf(const StudyRun& run) {
    if (!run.status)
        return run.ended() ? tr("failed") : tr("waiting");
    const std::array names{tr("converged"),     tr("finished"), QString(),
                           tr("not converged"), tr("diverged"), tr("stopped")};
    return names.at(static_cast<std::size_t>(*run.status));
}

StudyViews::Table StudyViews::runs(const std::vector<ValueLabel>& values) const {
    Table table{{tr("Run")}};
    for (std::size_t k = 0; k < _study.inputs.size(); ++k)
        table.back() << qt(_study.inputTitle(k));
    table.back() << tr("Status") << tr("Cells");
    for (const ValueLabel& label : values)
        table.back() << withUnit(label);
    for (const StudyRun& run : _study.runs) {
        QStringList row{QString::number(table.size())};
        for (std::size_t k = 0; k < run.inputs.size(); ++k)
            row << numeral(_study.shownInput(run, k));
        row << statusOf(run) << (run.cells > 0 ? QString::number(run.cells) : QString());
        for (const ValueLabel& label : values)
            row << (run.ended() ? numeral(run.value(label.name)) : QString());
        table.push_back(row);
    }
    return table;
}

StudyViews::Table StudyViews::errorBars() const {
    Table table{{tr("Monitor"), tr("Value"), tr("Extrapolated"), tr("Order"), tr("Finding")}};
    if (_study.kind != Kind::Convergence || !_study.runs.back().succeeded())
        return table;
    for (const ValueLabel& label : _study.findings()) {
        const ErrorBar error = _study.errorBar(label.name);
        const double value = _study.runs.back().value(label.name);
        table.push_back({withUnit(label),
                         error.kind == ErrorBar::Kind::Monotone ? withErrorBar(value, error.bar)
                                                                : numeral(value) + (error.exists() ? "" : " ± ?"),
                         numeral(error.extrapolated), numeral(error.order, 3), qt(error.describe())});
    }
    return table;
}

Chart StudyViews::chart(const ValueLabel& value, std::size_t input) const {
    Chart chart = _study.kind == Kind::Sweep ? sweepChart(value, input) : meshChart(value);
    chart.title = value.unit.empty() ? qt(value.name).section('.', 1) : typeset(value.unit);
    return chart;
}

Chart StudyViews::sweepChart(const ValueLabel& value, std::size_t input) const {
    Chart chart{.xTitle = qt(_study.inputTitle(input))};
    for (const StudyRun& run : _study.runs) {
        QStringList others;
        for (std::size_t k = 0; k < run.inputs.size(); ++k)
            if (k != input)
                others << qt(_study.inputTitle(k)) + " = " + numeral(_study.shownInput(run, k));
        const QString name = others.isEmpty() ? qt(value.name) : others.join(", ");
        auto curve = std::ranges::find(chart.curves, name, &Curve::name);
        if (curve == chart.curves.end())
            curve = chart.curves.insert(curve, {name, {}, true});
        if (std::isfinite(run.inputs[input]))
            curve->points.emplace_back(_study.shownInput(run, input), run.value(value.name));
    }
    // Points of a table need not lie on a grid. Then they are dots of one colour, which no line joins.
    if (chart.curves.size() > mostCurves) {
        Curve all{qt(value.name), {}, true};
        for (const Curve& curve : chart.curves)
            for (const QPointF& point : curve.points)
                all.points << point << QPointF(point.x(), NAN);
        chart.curves = {all};
    }
    for (Curve& curve : chart.curves)
        std::ranges::stable_sort(curve.points, {}, &QPointF::x);
    return chart;
}

Chart StudyViews::meshChart(const ValueLabel& value) const {
    const bool bySize = _study.kind == Kind::Convergence;
    Chart chart{.xTitle = bySize ? tr("Relative cell size") : tr("Cells"), .curves = {{qt(value.name), {}, true}}};
    QList<QPointF> points;
    for (const StudyRun& run : _study.runs)
        if (run.succeeded() && _study.runs.front().cells > 0)
            points.emplace_back(bySize ? _study.cellSize(run) / _study.cellSize(_study.runs.front()) : run.cells,
                                run.value(value.name));
    std::ranges::sort(points, {}, &QPointF::x);
    chart.curves.front().points = points;
    if (const ErrorBar error = _study.errorBar(value.name); error.kind == ErrorBar::Kind::Monotone) {
        const QPointF finest = points.front(), bar(0, error.bar);
        chart.curves.push_back({tr("error bar"), {finest - bar, finest + bar}});
        chart.curves.push_back({tr("extrapolated"), {{0, error.extrapolated}}, true});
    }
    return chart;
}

} // namespace zonda::gui
