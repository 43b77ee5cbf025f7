#include "core/base/progress.h"

#include "core/base/text.h"

namespace zonda {

void Progress::throwIfCancelled() const {
    if (cancelled())
        throw Error(Failure::Stopped, {}, Text::tr("Stopped on request."), "");
}

} // namespace zonda
