#pragma once

namespace zonda {

/// The least of the machine's memory, the container's and the process's own limit, in bytes.
double memoryLimit();

} // namespace zonda
