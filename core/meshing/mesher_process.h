#pragma once

#include "core/base/progress.h"
#include "core/case/model_setup.h"
#include "core/meshing/channel.h"
#include <functional>

namespace zonda {

/// Starts zonda-mesher, passes on its progress, and returns its answer or throws its Error. However this ends, the
/// process has ended too.
std::string askMesher(MessageKind request, const ModelSetup& model, Progress& progress,
                      const std::function<void(std::string_view)>& geometryBuilt = {}, const std::string& mesh = {});

} // namespace zonda
