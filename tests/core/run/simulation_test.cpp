#include "core/run/simulation.h"
#include "tests/core/run/fixtures.h"

#include <limits>
#include <random>

using namespace zonda;

namespace {

constexpr double infinite = std::numeric_limits<double>::infinity();

using Steps = std::vector<Clock::Step>;
using CourantStep = std::function<double(double time)>;

Steps stepsOf(Clock clock, const CourantStep& courantStep = {}, std::vector<double>* outputs = nullptr) {
    Steps steps;
    while (!clock.finished()) {
        steps.push_back(clock.plan(courantStep ? courantStep(clock.time()) : infinite));
        clock.take(steps.back());
        if (outputs && clock.outputDue())
            outputs->push_back(clock.time());
    }
    return steps;
}

/// A module whose state is its number of iterations, and whose residual is a function of that.
class Counter final : public Physics {
public:
    explicit Counter(std::function<double(double)> residual, double failsAt = -1)
        : _residual(std::move(residual)), _failsAt(failsAt) {}

    void iterate() override {
        if (count() + 1 == _failsAt)
            throw Error(Failure::NotSolved, {}, "diverged", "");
        ++_fields[0].values[0];
    }
    void advance(double /*time*/, double /*step*/) override { iterate(); }
    double stepForCourant(double /*courant*/) const override { return infinite; }
    std::vector<Residual> residuals() const override { return {{"count", _residual(count())}}; }
    const std::vector<Field>& fields() override { return _fields; }
    void save(Archive& archive) const override { archive["count"] = _fields[0].values; }
    void restore(const Archive& archive) override { _fields[0].values = archive.at("count"); }

private:
    double count() const { return _fields[0].values[0]; }

    std::function<double(double)> _residual;
    double _failsAt;
    std::vector<Field> _fields{{.name = "count", .values = {0}}};
};

const Mesh noMesh;

Simulation simulationOf(const Setup& setup, const std::vector<Counter>& counters) {
    std::vector<std::unique_ptr<Physics>> modules;
    modules.reserve(counters.size());
    for (const Counter& counter : counters)
        modules.push_back(std::make_unique<Counter>(counter));
    return {setup, noMesh, std::move(modules)};
}

Status solve(Simulation& simulation) {
    for (;; simulation.step())
        if (const auto outcome = simulation.outcome())
            return *outcome;
}

double halving(double count) {
    return std::pow(0.5, count);
}

} // namespace

class SimulationTest : public QObject {
    Q_OBJECT

private slots:
    void aFixedStepThatFitsIsNeverChanged() {
        for (const auto& [end, step, count] : {std::tuple{0.1, 0.005, 20},
                                               {8.0, 0.002, 4000},
                                               {0.3, 0.1, 3},
                                               {1.0, 1.0 / 3, 3},
                                               {7e-9, 1e-9, 7},
                                               {1.0, 1.0, 1}}) {
            const Steps steps = stepsOf(Clock({.end = end, .step = step}, {.every = 1.7 * step}));
            QCOMPARE(std::ssize(steps), count);
            QVERIFY(steps.back().arrival == end);
            for (const Clock::Step& taken : steps)
                QVERIFY(taken.size == step);
        }
    }

    void fieldsAreSavedAtTheFirstStepThatIsDue() {
        std::vector<double> times;
        stepsOf(Clock({.end = 1, .step = 0.1}, {.every = 0.3}), {}, &times);
        QVERIFY((times == std::vector{0.3, 0.6, 0.9}));
        times.clear();
        stepsOf(Clock({.end = 1, .step = 0.1}, {.every = 0.25}), {}, &times);
        QVERIFY((times == std::vector{0.3, 0.5, 0.8, 1.0}));
        times.clear();
        stepsOf(
            Clock({.end = 1, .courant = 1}, {.every = 0.3}), [](double) { return 0.007; }, &times);
        QVERIFY((times == std::vector{0.3, 0.6, 0.9}));
    }

    void everyRunLandsOnItsEndWithoutASliver() {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> unit;
        for (int trial = 0; trial < 300; ++trial) {
            const double end = 1 + std::pow(unit(random), 8);
            const double size = 0.004 + 0.01 * unit(random);
            const TimeSetup time =
                trial % 3 == 0 ? TimeSetup{.end = end, .step = size} : TimeSetup{.end = end, .courant = 1};
            const OutputSetup output{trial % 3 == 1 ? std::optional(0.1) : std::nullopt};
            const Steps steps = stepsOf(Clock(time, output), [&](double) { return size; });
            double sum = 0;
            for (const Clock::Step& step : steps) {
                EXPECT_NEAR(sum += step.size, step.arrival, 1e-7);
                QVERIFY(step.size > 0.4 * size && step.size < 1.00001 * size);
            }
            QVERIFY(steps.back().arrival == end);
        }
    }

    void aCourantStepGrowsSlowlyAndShrinksAtOnce() {
        const auto allowed = [](double time) { return time < 0.2 || time > 0.6 ? 0.001 : 0.015; };
        double time = 0;
        double before = infinite;
        double largest = 0;
        for (const Clock::Step& step : stepsOf(Clock({.end = 1, .courant = 1}, {}), allowed)) {
            QVERIFY(step.size <= 1.00001 * std::min(allowed(time), 1.2 * before));
            largest = std::max(largest, before = step.size);
            time = step.arrival;
        }
        QCOMPARE(largest, 0.015);
    }

    void aRunFromRestStartsSmallAndIsCapped() {
        for (const double huge : {infinite, 3.0}) {
            const Steps steps = stepsOf(Clock({.end = 10, .courant = 1}, {}), [&](double) { return huge; });
            QVERIFY(steps[0].size <= 0.01);
            QVERIFY(steps.size() > 50 && steps.size() < 100);
        }
    }

    void aCollapsingStepIsADivergence() {
        const auto blowUp = [] {
            stepsOf(Clock({.end = 1, .courant = 1}, {}), [](double time) { return (0.5 - time) / 100; });
        };
        QVERIFY(messageOf(Failure::NotSolved, blowUp).contains("time.courant"));
    }

    void aResumedRunCountsANewStepFromItsOwnStart() {
        Clock first({.end = 1, .step = 0.25}, {});
        first.take(first.plan(infinite));
        Archive archive;
        first.save(archive);
        Clock second({.end = 0.45, .step = 0.1}, {});
        second.restore(archive);
        const Steps steps = stepsOf(second);
        QCOMPARE(steps.size(), 2U);
        QCOMPARE(steps[0].arrival, 0.35);
        QVERIFY(
            !messageOf(Failure::BadInput, [&] { Clock({.end = 0.2, .step = 0.1}, {}).restore(archive); }).isEmpty());
    }

    void aSteadyRunWaitsForEveryResidual() {
        const Setup setup{.time = {.tolerance = 1e-3}};
        Simulation simulation = simulationOf(setup, {Counter([](double) { return 0; }), Counter(halving)});
        QCOMPARE(solve(simulation), Status::Converged);
        QCOMPARE(simulation.steps(), 10);
        QCOMPARE(simulation.rows().size(), 10U);
        EXPECT_NEAR(simulation.rows()[4].fraction, std::log(16.0) / std::log(500.0), 1e-12);
        QCOMPARE(simulation.rows().back().fraction, 1.0);
    }

    void theRemedyDependsOnWhetherResidualsStillFall() {
        const Setup setup{.time = {.tolerance = 1e-30, .maxIterations = 40}};
        for (const auto& [residual, remedy] :
             {std::pair{+[](double count) { return halving(count); }, "max_iterations"},
              {[](double) { return 0.1; }, "transient"},
              {[](double) { return std::nan(""); }, "transient"}}) {
            Simulation simulation = simulationOf(setup, {Counter(residual)});
            QCOMPARE(solve(simulation), Status::NotConverged);
            QCOMPARE(simulation.steps(), 40);
            QVERIFY(simulation.convergenceProblem().remedy.find(remedy) != std::string::npos);
        }
    }

    void aFailedStepLeavesEveryModuleAsItWas() {
        const Setup setup{.time = {.end = 1, .step = 0.1}};
        Simulation simulation = simulationOf(setup, {Counter(halving), Counter(halving, 4)});
        QCOMPARE(messageOf(Failure::NotSolved, [&] { solve(simulation); }), "diverged");
        QCOMPARE(simulation.time(), 0.3);
        QCOMPARE(simulation.rows().size(), 4U);
        for (const Field* field : simulation.fields())
            QCOMPARE(field->values[0], 3.0);
    }
};

QTEST_APPLESS_MAIN(SimulationTest)
#include "simulation_test.moc"
