#pragma once

#include "core/run/observer.h"
#include "gui/plots/plot.h"

#include <QCoreApplication>

namespace zonda::gui {

/// Charts of the values of a run, for the window and the report alike.
class RunCharts {
    Q_DECLARE_TR_FUNCTIONS(RunCharts)

public:
    RunCharts(const Columns& columns, std::span<const Row> rows) : _columns(columns), _rows(rows) {}

    std::optional<std::size_t> find(const std::string& name) const;
    std::vector<Curve> residuals() const;

    /// The iterations of each step; empty unless the run is transient and coupled.
    std::vector<Curve> couplingIterations() const;

    /// Of a value over the last `share` of the run, with its peaks as notes.
    Chart spectrum(std::size_t value, double share) const;

    /// The force or moment of a slope against its angle, less its lag and what the other angles add, with the fitted
    /// line.
    Chart sweep(std::size_t slope) const;

private:
    QString titleOf(std::size_t value) const;

    const Columns& _columns;
    std::span<const Row> _rows;
};

} // namespace zonda::gui
