#include "core/physics/transport/species.h"

#include "core/fem/node_transfer.h"
#include "core/physics/common/breakdown.h"
#include "core/physics/transport/scalar_transport.h"

namespace zonda {
namespace {

constexpr double turbulentSchmidt = 0.7;

class Species final : public Physics {
public:
    Species(const Setup& setup, std::shared_ptr<Commons> commons, Progress& progress)
        : _setup(setup), _commons(std::move(commons)), _space(_commons->space), _edges(edgeOperators(_space)),
          _geometry(_commons->geometryNumber()), _flows(*_commons, progress), _transport(*_commons, _edges, progress),
          _equation(_space.nodeCount()) {
        _equation.bounded = true;
        for (const SpeciesSetup& species : setup.species) {
            Carried& carried = _carried.emplace_back(Carried{&species});
            setConditions(species, 0);
            for (Index node = 0; node < _space.nodeCount(); ++node)
                carried.values.push_back(std::isnan(_equation.given[node])
                                             ? species.initial(_space.positions()[node], 0)
                                             : _equation.given[node]);
            carried.previous = carried.values;
            _fields.push_back({species.name, {species.name}});
        }
    }

    void iterate() override {
        followMesh();
        _flows.find(*_commons->find("flow"));
        _transport.setFlow(_flows, 0.2 * _commons->find("typical_speed")->front());
        std::vector<Carried> next = _carried;
        for (Carried& carried : next) {
            setEquation(carried, 0);
            improve(carried, {.courant = 1e6, .relaxation = 0.8}, carried.values);
        }
        _carried = std::move(next);
    }

    void advance(double time, double step) override {
        const TimeStage stage = implicitStage(
            _setup.time.scheme == TimeScheme::Rk4 ? TimeScheme::Bdf2 : _setup.time.scheme, step, _lastStep);
        std::vector<double> flow = *_commons->find("flow");
        const std::vector<double>& before = *_commons->find("previous_flow");
        parallelFor(flow.size(), [&](Index i) { flow[i] += (1 - stage.fraction) * (before[i] - flow[i]); });
        const std::vector<double> endVolumes = _space.volumes();
        _commons->placeAt(stage.fraction);
        followMesh();
        _flows.find(flow, stage);
        _transport.setFlow(_flows, 0);
        std::vector<Carried> next = _carried;
        for (Carried& carried : next)
            advanceOne(carried, time, step, stage, endVolumes);
        _commons->placeAt(1);
        _carried = std::move(next);
        _lastStep = step;
    }

    std::vector<Residual> residuals() const override {
        std::vector<Residual> list;
        list.reserve(_carried.size());
        for (const Carried& carried : _carried)
            list.push_back(
                {carried.setup->name, carried.imbalance.relative, _space.positions()[carried.imbalance.worstNode]});
        return list;
    }

    const std::vector<Field>& fields() override {
        for (std::size_t s = 0; s < _carried.size(); ++s)
            spreadToPoints(_space, _fields[s].values, [&](Index node) { return _carried[s].values[node]; });
        return _fields;
    }

    void giveUnknowns(Unknowns& all) const override {
        for (const Carried& carried : _carried) {
            const std::size_t first = all.grow(carried.values.size());
            const double size = sizeOf(carried.values);
            std::ranges::copy(carried.values, &all.values[first]);
            std::fill_n(&all.weights[first], carried.values.size(), static_cast<float>(size > 0 ? 1 / size : 0));
        }
    }

    void takeUnknowns(std::span<const double>& values) override {
        for (Carried& carried : _carried) {
            std::copy_n(values.begin(), carried.values.size(), carried.values.begin());
            values = values.subspan(carried.values.size());
        }
    }

    void carryOver(Archive& archive, const NodeTransfer& transfer) const override {
        for (const Carried& carried : _carried)
            transfer.apply(archive, {keyOf(carried), keyOf(carried) + ".previous"});
    }

    void save(Archive& archive) const override {
        for (const Carried& carried : _carried) {
            archive[keyOf(carried)] = carried.values;
            archive[keyOf(carried) + ".previous"] = carried.previous;
        }
        archive["species"] = {_lastStep};
    }

    /// A species that is new begins with its initial values.
    void restore(const Archive& archive) override {
        _lastStep = archive.contains("species") ? archive.at("species").at(0) : 0;
        for (Carried& carried : _carried) {
            if (!archive.contains(keyOf(carried)))
                continue;
            carried.values = archive.at(keyOf(carried));
            carried.previous = archive.at(keyOf(carried) + ".previous");
        }
    }

private:
    struct Carried {
        const SpeciesSetup* setup = nullptr;
        std::vector<double> values, previous;
        TransportImbalance imbalance{1, 0};
    };

    static std::string keyOf(const Carried& carried) { return "species." + carried.setup->name; }

    static double sizeOf(const std::vector<double>& values) {
        return globalMax(values.size(),
                         [&](Index node) { return std::isnan(values[node]) ? 0 : std::abs(values[node]); });
    }

    void followMesh() {
        if (std::exchange(_geometry, _commons->geometryNumber()) != _geometry)
            _edges = edgeOperators(_space);
    }

    /// On an open face the value counts only as far as fluid enters.
    void setConditions(const SpeciesSetup& species, double time) {
        std::ranges::fill(_equation.given, std::nan(""));
        fillZero(_equation.entering);
        for (const BoundaryFacet& facet : _commons->facets) {
            const bool named = facet.setup && facet.setup->species.contains(species.name);
            const bool fixed = facet.role != FacetRole::Open && (named || facet.role == FacetRole::Inflow);
            for (int a = 0; a < facet.count && (named || fixed) && facet.role != FacetRole::Axis; ++a) {
                const Index node = facet.nodes[a];
                if (named || std::isnan(_equation.given[node]))
                    (fixed ? _equation.given : _equation.entering)[node] =
                        named ? facet.setup->species.at(species.name)(_space.positions()[node], time) : 0;
            }
        }
    }

    void setEquation(const Carried& carried, double time) {
        const SpeciesSetup& species = *carried.setup;
        setConditions(species, time);
        const std::vector<double>* eddy = _commons->find("eddy_viscosity");
        for (Index node = 0; node < _space.nodeCount(); ++node) {
            _equation.own[node] = _equation.neighbour[node] =
                (species.diffusivity + (eddy ? (*eddy)[node] / turbulentSchmidt : 0)) / 2;
            _equation.source[node] = species.source(_space.positions()[node], time);
            _equation.activity[node] = std::abs(_equation.source[node]);
        }
        const double size = std::max({sizeOf(carried.values), sizeOf(_equation.given), sizeOf(_equation.entering)});
        _equation.small = size > 0 ? size : 1;
    }

    void improve(Carried& carried, const TransportStep& step, std::vector<double>& values) {
        carried.imbalance = _transport.improve(_equation, step, values);
        if (!std::isfinite(carried.imbalance.relative))
            throw breakdown(carried.setup->name, _space.positions()[carried.imbalance.worstNode],
                            _space.mesh().dimension);
    }

    /// d(m φ)/dt less φ dm/dt, which the flow rates hold, is an inertia times the stage's distance from a start.
    void advanceOne(Carried& carried, double time, double step, const TimeStage& stage,
                    const std::vector<double>& endVolumes) {
        std::vector<double> inertia(endVolumes.size()), start(inertia.size()), values = carried.values;
        parallelFor(inertia.size(), [&](Index node) {
            const double volume = std::lerp(endVolumes[node], _flows.startVolumes()[node], stage.fraction);
            const double earlier = -stage.onPrevious * _flows.previousVolumes()[node];
            inertia[node] = earlier - stage.onPresent * volume;
            start[node] = values[node] + earlier / inertia[node] * (carried.previous[node] - values[node]);
        });
        setEquation(carried, time + stage.fraction * step);
        constexpr int mostPasses = 6;
        for (int pass = 0; pass < mostPasses && (pass < 2 || carried.imbalance.relative > 0.01); ++pass)
            improve(carried, {.start = &start, .inertia = &inertia}, values);
        setConditions(*carried.setup, time + step);
        parallelFor(values.size(), [&](Index node) {
            const double end = values[node] + (1 / stage.fraction - 1) * (values[node] - carried.values[node]);
            carried.previous[node] =
                std::exchange(carried.values[node], std::isnan(_equation.given[node]) ? end : _equation.given[node]);
        });
    }

    const Setup& _setup;
    std::shared_ptr<Commons> _commons;
    const Space& _space;
    EdgeOperators _edges;
    int _geometry;
    ConservedFlows _flows;
    ScalarTransport _transport;
    TransportEquation _equation;
    std::vector<Carried> _carried;
    double _lastStep = 0;
    std::vector<Field> _fields;
};

} // namespace

std::unique_ptr<Physics> makeSpecies(const Setup& setup, std::shared_ptr<Commons> commons, Progress& progress) {
    return std::make_unique<Species>(setup, std::move(commons), progress);
}

} // namespace zonda
