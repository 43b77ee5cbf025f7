#include "gui/document/results.h"

namespace zonda::gui {

QString Results::describeStep(int step, double time) const {
    return _columns.steady ? tr("Iteration %1").arg(step) : tr("Step %1, t = %2 s").arg(step).arg(time, 0, 'g', 5);
}

void Results::clear() {
    reset(std::nullopt, {});
}

void Results::begin(const Case& source, Columns columns) {
    reset(source, std::move(columns));
}

void Results::addRows(const std::vector<Row>& rows) {
    _rows.insert(_rows.end(), rows.begin(), rows.end());
    emit rowsAdded();
}

void Results::setSnapshot(std::shared_ptr<const Snapshot> snapshot) {
    _snapshot = std::move(snapshot);
    emit snapshotChanged();
}

void Results::finish(Summary summary) {
    _summary = std::move(summary);
    emit finished();
}

void Results::reset(std::optional<Case> source, Columns columns) {
    _source = std::move(source);
    _columns = std::move(columns);
    _rows.clear();
    _snapshot.reset();
    _summary.reset();
    emit restarted();
}

} // namespace zonda::gui
