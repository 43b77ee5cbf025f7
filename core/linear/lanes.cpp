#include "core/linear/lanes.h"

#include <algorithm>

namespace zonda {
namespace {

InstructionSet& chosen() {
    static InstructionSet set = widestInstructionSet();
    return set;
}

} // namespace

InstructionSet widestInstructionSet() {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq"))
        return InstructionSet::Avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return InstructionSet::Avx2;
#endif
    return InstructionSet::Baseline;
}

InstructionSet instructionSet() {
    return chosen();
}

void limitInstructionSet(InstructionSet limit) {
    chosen() = std::min(limit, widestInstructionSet());
}

} // namespace zonda
