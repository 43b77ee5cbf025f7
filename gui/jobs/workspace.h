#pragma once

#include "gui/document/document.h"
#include "gui/jobs/model_jobs.h"
#include "gui/jobs/solver_job.h"

namespace zonda::gui {

/// A document and the jobs that work on it: all of the window's state, without a widget.
struct Workspace {
    Document document;
    GeometryJob geometry{document};
    MeshJob mesher{document};
    SolverJob solver{document};

    bool solving() const { return solver.state() != SolverJob::State::Idle; }
};

} // namespace zonda::gui
