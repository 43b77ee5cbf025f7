#include "core/physics/incompressible/intrinsic_time.h"

namespace zonda {

void addCellResiduals(const CellTerms& terms, const CellSchedule& cells, const double* state, const double* carrier,
                      const double* source, const Projections& projections, double* residual) {
    assemble(terms.space, cells, [&]<class Batch>(const Batch& batch) {
        using Real = typename Batch::Real;
        const auto unknowns = batch.gather(state);
        const auto carried = batch.gather(carrier);
        const auto pi = batch.gather(projections.convection.data());
        const auto xi = batch.gather(projections.pressure.data());
        const auto sources = source ? batch.gather(source) : typename Batch::Quartets{};
        const Real tau = intrinsicTime(batch, carried, terms);

        typename Batch::Quartets local{};
        batch.forEachPoint([&](const auto& point) {
            const auto test = [&](int c, Real value, typename Batch::Vector flux) {
                value *= point.weight;
                for (Real& component : flux)
                    component *= point.weight;
                for (int a = 0; a < Batch::corners; ++a)
                    local[a][c] += point.shape[a] * value + Batch::dot(point.gradient[a], flux);
            };
            const auto advecting = point.vectorOf(carried);
            const Real pressure = point.valueOf(unknowns, 3);
#pragma GCC unroll 3
            for (int c = 0; c < 3; ++c) {
                auto flux = point.gradientOf(unknowns, c);
                const Real convection = Batch::dot(advecting, flux);
                const Real subscale = tau * (convection - point.valueOf(pi, c));
                Real value = convection + point.valueOf(sources, c);
                for (int i = 0; i < Batch::dimension; ++i)
                    flux[i] = terms.viscosity * flux[i] + advecting[i] * subscale - (i == c ? pressure : Real{});
                if (Batch::dimension == 2 && c == 1)
                    value -= pressure * point.inverseRadius;
                test(c, value, flux);
            }
            auto flux = point.gradientOf(unknowns, 3);
            for (int i = 0; i < Batch::dimension; ++i)
                flux[i] = tau * (flux[i] - point.valueOf(xi, i));
            test(3, point.divergenceOf(unknowns), flux);
        });
        batch.scatter(local, residual);
    });
}

} // namespace zonda
