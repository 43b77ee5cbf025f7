#pragma once

#include "core/run/field_set.h"
#include "core/run/results_folder.h"

namespace zonda {

/// The saved fields: results-000000.vtu, results-000001.vtu, ... and results.pvd, which gives their times.
class FieldSeries {
public:
    /// Goes on from the frames at `times`, and removes any later ones that the folder holds.
    FieldSeries(ResultsFolder& folder, std::vector<double> times);

    static bool isItsFile(const std::string& name);

    void add(const Mesh& mesh, const FieldSet& fields, double time);
    const std::vector<double>& times() const { return _times; }

private:
    void writeIndex();

    ResultsFolder& _folder;
    std::vector<double> _times;
};

} // namespace zonda
