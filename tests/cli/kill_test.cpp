#include "core/run/saved_run.h"
#include "tests/cli/brief_case.h"
#include "tests/cli/program.h"
#include "tests/core/expect.h"

#include <QDir>
#include <QElapsedTimer>
#include <QThread>

#include <random>

using namespace zonda;

class KillTest : public QObject {
    Q_OBJECT

private slots:
    /// In turn: a first run, a run over the results of another, and a resumed one.
    void aRunKilledAtAnyMomentLosesNothing() {
        const QTemporaryDir scratch;
        const QString file = scratch.filePath("cavity.toml"), whole = scratch.filePath("whole");
        writeFile(file, test::briefCavity);
        QElapsedTimer timer;
        timer.start();
        QCOMPARE(runCli({"run", file, "--out", whole}).exitCode, 0);
        std::uniform_int_distribution<qint64> moment(0, timer.nsecsElapsed() / 1000);
        const QStringList kinds{"*.csv", "*.vtu", "*.pvd"}, results = QDir(whole).entryList(kinds);

        std::mt19937 random(14);
        for (int trial = 0, kills = 0; kills < 100; ++trial) {
            const QTemporaryDir out;
            writeFile(out.filePath("notes.txt"), "mine");
            QStringList words{"run", file, "--out", out.path()};
            if (trial % 3 > 0)
                QCOMPARE(runCli(words + settings({"time.end=0.2"})).exitCode, 0);
            QProcess process;
            startProgram(process, cliPath(), trial % 3 == 2 ? words + QStringList{"--resume"} : words);
            QThread::usleep(moment(random));
            process.kill();
            kills += waitForEnd(process).exitCode == -1 ? 1 : 0;

            if (QFile::exists(out.filePath("results.pvd")))
                EXPECT_TEXT(test::errorOf([&] { readRun(out.path().toStdString()); }), "no error");
            if (holdsRun(out.path().toStdString())) {
                words << "--resume";
            } else {
                QVERIFY2(trial % 3 != 2, "the checkpoint is gone");
            }
            const Outcome ended = runCli(words);
            QVERIFY2(ended.exitCode == 0, qPrintable(ended.errors));
            QCOMPARE(QDir(out.path()).entryList(kinds), results);
            for (const QString& name : results)
                QVERIFY2(contentOf(out.filePath(name)) == contentOf(whole + '/' + name), qPrintable(name));
            QCOMPARE(contentOf(out.filePath("notes.txt")), "mine");
            QCOMPARE(QDir(out.path()).entryList(QDir::Files | QDir::Hidden).filter(".zonda-"), QStringList());
        }
    }
};

QTEST_GUILESS_MAIN(KillTest)
#include "kill_test.moc"
