#pragma once

namespace zonda {

/// All of `zonda --report`, which needs no display. Returns the exit code.
int runReport(int argc, char** argv);

} // namespace zonda
