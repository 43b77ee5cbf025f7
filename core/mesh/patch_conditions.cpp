#include "core/mesh/patch_conditions.h"

#include "core/base/text.h"

#include <algorithm>

namespace zonda {

std::vector<const BoundarySetup*> conditionsOfPatches(std::span<const Named> patches,
                                                      std::span<const BoundarySetup> boundaries,
                                                      std::vector<Problem>* warnings) {
    std::vector<std::pair<const BoundarySetup*, std::vector<Index>>> claims;
    claims.reserve(boundaries.size());
    for (const BoundarySetup& boundary : boundaries)
        claims.emplace_back(&boundary, findPatches(patches, boundary.on));
    std::ranges::stable_sort(claims, {}, [](const auto& claim) { return claim.second.size(); });

    std::vector<const BoundarySetup*> conditions(patches.size(), nullptr);
    for (const auto& [boundary, claimed] : claims) {
        const BoundarySetup* rival = nullptr;
        bool tookAny = false;
        for (const Index patch : claimed) {
            if (conditions[patch]) {
                rival = conditions[patch];
            } else {
                conditions[patch] = boundary;
                tookAny = true;
            }
        }
        if (rival && !tookAny)
            throw Error(Failure::BadInput, boundary->on.place,
                        Text::tr("All faces of \"{0}\" already have a condition, such as \"{1}\".")
                            .with(boundary->name, rival->name),
                        Text::tr("Give each face one condition."));
        if (rival && warnings)
            warnings->push_back(
                {boundary->on.place,
                 Text::tr("\"{0}\" shares faces with \"{1}\", which keeps them.").with(boundary->name, rival->name),
                 Text::tr("Give each face one condition."), true});
    }
    return conditions;
}

} // namespace zonda
