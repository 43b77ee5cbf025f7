#pragma once

#include <map>
#include <string>

namespace zonda {

/// Gmsh's own number for that kind of element.
constexpr int triangleType = 2;

/// Starts Gmsh, silent and on one thread, unless that has been done.
void startGmsh();

/// A model of Gmsh for as long as this lives. The model and the options of before then come back, but a size callback
/// is removed.
class GmshModel {
public:
    GmshModel();
    GmshModel(const GmshModel&) = delete;
    GmshModel& operator=(const GmshModel&) = delete;
    ~GmshModel();

    void set(const std::string& option, double value);

private:
    std::string _previous;
    std::map<std::string, double> _options;
};

} // namespace zonda
