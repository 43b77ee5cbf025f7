#include "core/meshing/mesher/gmsh_session.h"

#include <gmsh.h>

#include <utility>

namespace zonda {

void startGmsh() {
    static bool started = false;
    if (std::exchange(started, true))
        return;
    gmsh::initialize(0, nullptr, false);
    gmsh::option::setNumber("General.Terminal", 0);
    // An exception during surface meshing would abort the process.
    gmsh::option::setNumber("General.AbortOnError", 0);
    gmsh::option::setNumber("General.NumThreads", 1);
}

GmshModel::GmshModel() {
    static int count = 0;
    startGmsh();
    gmsh::model::getCurrent(_previous);
    gmsh::model::add("zonda-" + std::to_string(++count));
}

GmshModel::~GmshModel() {
    gmsh::model::mesh::removeSizeCallback();
    gmsh::model::remove();
    gmsh::model::setCurrent(_previous);
    for (const auto& [option, value] : _options)
        gmsh::option::setNumber(option, value);
}

void GmshModel::set(const std::string& option, double value) {
    if (!_options.contains(option))
        gmsh::option::getNumber(option, _options[option]);
    gmsh::option::setNumber(option, value);
}

} // namespace zonda
