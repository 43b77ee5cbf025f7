#include "core/run/run.h"
#include "core/run/saved_run.h"
#include "gui/document/autosave.h"
#include "tests/cli/brief_case.h"
#include "tests/core/expect.h"
#include "tests/gui/driver.h"

#include <QDir>
#include <QElapsedTimer>
#include <QProcess>

#include <cstdio>
#include <random>

// The program starts itself as a window that edits, saves and runs a case again and again, and kills that.
// ZONDA_KILLS asks for more kills than the few that are quick.

using namespace zonda;
using namespace zonda::gui;

namespace {

/// Prints a line as each round begins.
[[noreturn]] void workForEver(const QString& file) {
    Driver driver;
    driver.willChooseFile(file);
    driver.press("open");
    driver.awaitGeometry();
    for (int round = 0;; ++round) {
        std::puts("round");
        std::fflush(stdout);
        driver.clickStep("Fluid");
        driver.type("fluid.density", round % 2 == 0 ? "2" : "1");
        driver.press("save");
        driver.press("run");
        driver.awaitEndOfRun();
    }
}

} // namespace

class WindowKillTest : public QObject {
    Q_OBJECT

private slots:
    void aWindowKilledAtAnyMomentLosesNothing() {
        std::mt19937 random(14);
        qint64 milliseconds = 0;
        for (int trial = 0; trial < std::max(4, qEnvironmentVariableIntValue("ZONDA_KILLS")); ++trial) {
            const test::Folder folder;
            const std::filesystem::path file = folder.write("cavity.toml", test::briefCavity),
                                        results = defaultResultsFolder(file);
            qputenv("XDG_DATA_HOME", (folder / "data").c_str());
            QProcess window;
            window.start(QCoreApplication::applicationFilePath(), {"--work", file.c_str()});
            QVERIFY(window.waitForReadyRead(patience) && window.readAll() == "round\n");
            if (trial == 0) {
                QElapsedTimer timer;
                timer.start();
                QVERIFY(window.waitForReadyRead(patience));
                milliseconds = timer.elapsed();
            }
            QVERIFY(!window.waitForFinished(static_cast<int>(random() % (2 * milliseconds))));
            window.kill();
            window.waitForFinished();

            const Case source = Case::load(file);
            QVERIFY(source.has("fluid.density") && source.has("monitor.middle"));
            QCOMPARE(Autosave::abandoned().size(),
                     QDir((folder / "data/zonda/recovery").c_str()).entryList({"*.json"}).size());
            if (!std::filesystem::exists(results / "results.pvd"))
                continue;
            const Case asRun = readRun(results).source;
            RunObserver silent;
            QCOMPARE(runCase(asRun, {.folder = results, .resume = true}, silent).values,
                     runCase(asRun, {.folder = folder / "whole"}, silent).values);
        }
    }
};

int main(int argc, char** argv) {
    const Application application(argc, argv);
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    if (QCoreApplication::arguments().value(1) == "--work")
        workForEver(QCoreApplication::arguments().value(2));
    WindowKillTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "window_kill_test.moc"
