#include "core/run/run_log.h"

namespace zonda {

void RunLog::log(const std::string& line) {
    _observer.log(line);
    record(line);
}

void RunLog::warn(const Problem& problem) {
    // The physics is built again with each new mesh.
    if (!_warned.insert(problem.describe()).second)
        return;
    _observer.warn(problem);
    record(problem.describe());
}

void RunLog::record(const std::string& line) {
    if (_folder)
        _folder->append(fileName, line + '\n');
    else
        _heldBack += line + '\n';
}

void RunLog::writeTo(ResultsFolder& folder) {
    _folder = &folder;
    _folder->append(fileName, _heldBack);
}

} // namespace zonda
