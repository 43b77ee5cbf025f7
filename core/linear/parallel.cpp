#include "core/linear/parallel.h"

#include <sys/mman.h>

namespace zonda {

void fetchPages(void* start, std::size_t bytes) {
    constexpr std::size_t hugePage = 2 << 20;
    if (!std::align(hugePage, hugePage, start, bytes))
        return;
    const std::size_t pages = bytes / hugePage;
    const int parts = partsFor(pages, 1);
    forEachPart(parts, [&](int part) {
        const Range range = partOf(pages, part, parts);
        // Where the kernel does not know this advice, the pages come as they are first written.
        madvise(static_cast<char*>(start) + hugePage * range.begin, hugePage * (range.end - range.begin),
                MADV_POPULATE_WRITE);
    });
}

} // namespace zonda
