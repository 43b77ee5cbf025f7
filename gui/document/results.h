#pragma once

#include "core/case/case.h"
#include "core/run/observer.h"
#include "core/run/summary.h"

#include <QObject>

namespace zonda::gui {

/// What the present or the last run has given so far.
class Results : public QObject {
    Q_OBJECT

public:
    /// The case as it was run; absent before the first run.
    const std::optional<Case>& source() const { return _source; }
    const Columns& columns() const { return _columns; }
    const std::vector<Row>& rows() const { return _rows; }
    const std::shared_ptr<const Snapshot>& snapshot() const { return _snapshot; }

    /// Absent until the run has ended.
    const std::optional<Summary>& summary() const { return _summary; }

    /// "Iteration 12", or the step with its time.
    QString describeStep(int step, double time) const;

    void clear();
    void begin(const Case& source, Columns columns);
    void revise(const Case& source) { _source = source; } ///< the run goes on with a changed case
    void addRows(const std::vector<Row>& rows);
    void setSnapshot(std::shared_ptr<const Snapshot> snapshot);
    void finish(Summary summary);

signals:
    void restarted();
    void rowsAdded();
    void snapshotChanged();
    void finished();

private:
    void reset(std::optional<Case> source, Columns columns);

    std::optional<Case> _source;
    Columns _columns;
    std::vector<Row> _rows;
    std::shared_ptr<const Snapshot> _snapshot;
    std::optional<Summary> _summary;
};

} // namespace zonda::gui
