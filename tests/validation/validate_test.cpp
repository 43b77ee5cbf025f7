#include "tests/cli/program.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace zonda;

namespace {

/// Uniform flow between slip walls, whose speed is 2 + sin(2 pi t).
constexpr const char* plugFlow = R"toml(format = 1
title = "Plug flow"
shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh = { divisions = [3, 3] }
fluid = { density = 1, viscosity = 1 }
flow = {}
time = { end = 3, step = 0.05 }
boundary.in = { on = ["box.xmin"], type = "inlet", velocity = ["2 + sin(2*pi*t)", 0] }
boundary.out = { on = ["box.xmax"], type = "outlet" }
boundary.sides = { on = ["box.ymin", "box.ymax"], type = "slip" }
monitor.entry = { type = "surface", on = ["box.xmin"] }
)toml";

/// The exit code and the page.
std::pair<int, QString> validateCase(const QString& text) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("cases/plain-flow/plug.toml"), text);
    const Outcome outcome =
        runProgram(QCoreApplication::applicationDirPath() + "/zonda-validate",
                   {folder.filePath("cases"), folder.filePath("results"), folder.filePath("docs/page.md")});
    return {outcome.exitCode, contentOf(folder.filePath("docs/page.md"))};
}

std::pair<int, QString> validateWith(const QString& comments) {
    return validateCase(comments + plugFlow);
}

} // namespace

class ValidateTest : public QObject {
    Q_OBJECT

private slots:
    void writesARowForEachKnownAnswer() {
        const auto [exitCode, page] = validateWith("# source: Exact\n"
                                                   "# run wide: shape.1.max=[1,2]\n"
                                                   "# known: Inflow: -wide.entry.flow_rate = 2 * 2.5 +- 25%\n"
                                                   "# known: Peak: peak(wide.entry.ux, 1) = 3 +- 1e-9\n"
                                                   "# known: Mean: mean(wide.entry.ux, 1) = 2 +- 1e-9\n"
                                                   "# known: Beat: frequency(wide.entry.ux, 0.5) = 1 +- 1e-9\n");
        QCOMPARE(exitCode, 0);
        QVERIFY(page.contains("## Plain flow"));
        QVERIFY2(
            page.contains("| [Plug flow](../cases/plain-flow/plug.toml) | Exact | Inflow | 5 | 4 | -20 % | 25 % |"),
            qPrintable(page));
        QVERIFY(page.contains("| Beat | 1 | 1 |"));
    }

    // These cases take a second or two each; the benchmarks beside them are left to ./start validate.
    void exactSolutionsAreMet_data() {
        QTest::addColumn<QString>("file");
        for (const QFileInfo& file :
             QDir(ZONDA_SOURCE_DIR "/tests/validation/cases/more-exact-flows").entryInfoList({"*.toml"}))
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
    }
    void exactSolutionsAreMet() {
        QFETCH(QString, file);
        const auto [exitCode, page] = validateCase(contentOf(file));
        QVERIFY2(exitCode == 0, qPrintable(page));
    }

    void failsAndSaysSo_data() {
        QTest::addColumn<QString>("comments");
        QTest::addColumn<QString>("mark");
        QTest::newRow("wrong answer") << "# known: Speed: entry.ux = 2.1 +- 1%\n"
                                      << "too large";
        QTest::newRow("no such value") << "# known: Speed: entry.speed = 2 +- 1%\n"
                                       << "no result";
        QTest::newRow("line not understood") << "# known: Speed: entry.ux = 2 +- 1%\n# known: entry.ux < 1\n"
                                             << "no result";
        QTest::newRow("run fails") << "# run bad: fluid.density=-1\n# known: One: 1 = 1 +- 1%\n"
                                   << "no result";
    }
    void failsAndSaysSo() {
        QFETCH(QString, comments);
        QFETCH(QString, mark);
        const auto [exitCode, page] = validateWith("# source: Exact\n" + comments);
        QCOMPARE(exitCode, 1);
        QVERIFY2(page.contains(mark), qPrintable(page));
    }
};

QTEST_GUILESS_MAIN(ValidateTest)
#include "validate_test.moc"
