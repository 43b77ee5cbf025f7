#include "core/base/files.h"
#include "core/mesh/mesh.h"
#include "core/run/run.h"
#include "core/run/saved_run.h"
#include "tests/core/expect.h"

using namespace zonda;
namespace fs = std::filesystem;

namespace {

constexpr const char* cavity = R"toml(format = 1
shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh = { divisions = [6, 6], cells = "tensor" }
fluid = { density = 1, viscosity = 0.05 }
flow = {}
boundary.lid = { on = ["box.ymax"], velocity = [1, 0] }
monitor.residual = { type = "force", on = ["box.ymax"] }
)toml";

struct LiveRun : RunObserver {
    Columns columns;
    std::vector<Row> rows;
    std::map<int, std::shared_ptr<const Snapshot>> snapshots;
    Summary summary;

    LiveRun(const fs::path& folder, bool steady) {
        const std::string time = steady ? "" : "time = { end = 0.4, step = 0.05 }\noutput.every = 0.1\n";
        summary = runCase(Case::parse(cavity + time), {folder, 1}, *this);
    }

    void started(const Columns& given, const std::vector<Row>& /*earlier*/) override { columns = given; }
    void stepped(const Row& row) override { rows.push_back(row); }
    bool wantsSnapshot(bool /*last*/) override { return true; }
    void publish(const std::shared_ptr<const Snapshot>& snapshot) override { snapshots[snapshot->step] = snapshot; }
};

bool same(const Snapshot& a, const Snapshot& b) {
    const auto parts = [](const Field& f) { return std::tie(f.name, f.components, f.unit, f.location, f.values); };
    return a.step == b.step && a.time == b.time && std::ranges::is_permutation(a.fields, b.fields, {}, parts, parts);
}

} // namespace

class SavedRunTest : public QObject {
    Q_OBJECT

private slots:
    void givesBackWhatTheRunShowed() {
        for (const bool steady : {true, false}) {
            const test::Folder folder;
            const LiveRun live(folder / "año 1", steady);
            const SavedRun saved = readRun(folder / "año 1");
            const Summary summary = saved.summary.value_or(Summary());
            QVERIFY(summary.status == live.summary.status && summary.values == live.summary.values);
            QVERIFY(saved.source.text().starts_with(cavity));
            QCOMPARE(saved.columns.steady, steady);
            QCOMPARE(saved.columns.residuals, live.columns.residuals);
            const auto label = [](const ValueLabel& value) { return value.name + value.unit; };
            QVERIFY(std::ranges::equal(saved.columns.values, live.columns.values, {}, label, label));
            const auto numbers = [](const Row& row) { return std::tie(row.step, row.time, row.residuals, row.values); };
            QVERIFY(std::ranges::equal(saved.rows, live.rows, {}, numbers, numbers));
            QVERIFY(saved.mesh->points == live.snapshots.at(0)->mesh->points);
            QVERIFY(same(*saved.last, *live.snapshots.rbegin()->second));
            QCOMPARE(saved.frames.size(), steady ? 1U : 5U);
            for (const Frame& frame : saved.frames)
                QVERIFY(same(*readFrame(frame, saved.mesh), *live.snapshots.at(frame.step)));
        }
    }

    void resultsOfFormat1OpenWhole() {
        const SavedRun saved = readRun(ZONDA_SOURCE_DIR "/tests/cli/stored/checkpoint-1");
        QVERIFY(saved.summary && saved.source.has("boundary.lid"));
        QCOMPARE(saved.rows.size(), 11U);
        QCOMPARE(saved.last->time, 0.2);
        const Field& velocity = *std::ranges::find(saved.last->fields, "velocity", &Field::name);
        QCOMPARE(velocity.values.size(), 49 * velocity.components.size());
        QCOMPARE(std::ranges::max(velocity.values), 1.0);
    }

    void aStudyOfFormat1OpensWhole() {
        const SavedRun saved = readRun(ZONDA_SOURCE_DIR "/tests/cli/stored/study-1");
        QVERIFY(saved.summary && saved.study && saved.study->kind == StudySetup::Kind::Convergence);
        QCOMPARE(saved.study->runs.size(), 3U);
        QCOMPARE(saved.mesh->pointCount(), 81);
        QCOMPARE(saved.study->runs[0].value("middle.ux"), -0.2879126247142402);
        QCOMPARE(saved.study->runs[2].value("middle.ux"), saved.rows.back().values[0]);
    }

    void readsWhatAKilledRunLeft() {
        const test::Folder folder;
        const LiveRun live(folder / "out", false);
        fs::remove(folder / "out/summary.json");
        fs::remove(folder / "out/results-000004.vtu");
        fs::resize_file(folder / "out/monitors.csv", fs::file_size(folder / "out/monitors.csv") - 5);
        const SavedRun saved = readRun(folder / "out");
        QVERIFY(!saved.summary);
        QCOMPARE(saved.rows.size(), live.rows.size() - 1);
        QVERIFY(same(*saved.last, *live.snapshots.at(6)));
    }

    void namesTheFileThatIsDamagedOrMissing() {
        const test::Folder folder;
        EXPECT_ERROR(readRun(folder / "out"), "holds no results");
        const LiveRun live(folder / "out", false);
        for (const std::string name :
             {"summary.json", "monitors.csv", "checkpoint.zonda", "results.pvd", "results-000004.vtu"}) {
            const std::string bytes = readBytes(folder / "out" / name, 1 << 24);
            for (const std::size_t kept : {std::size_t{0}, bytes.size() / 2, bytes.size() * 3 / 4}) {
                folder.write("out/" + name, bytes.substr(0, kept));
                EXPECT_ERROR(readRun(folder / "out"), "[2] " + (folder / "out" / name).string());
            }
            fs::remove(folder / "out" / name);
            if (name != "summary.json")
                EXPECT_ERROR(readRun(folder / "out"), "missing");
            folder.write("out/" + name, bytes);
        }
        folder.write("out/summary.json", R"({"format": 2})");
        EXPECT_ERROR(readRun(folder / "out"), "later release");
    }
};

QTEST_GUILESS_MAIN(SavedRunTest)
#include "saved_run_test.moc"
