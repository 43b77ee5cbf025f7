#pragma once

#include "core/run/summary.h"

namespace zonda {

Summary::MeshFacts meshFacts(const Mesh& mesh);

} // namespace zonda
