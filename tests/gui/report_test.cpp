#include "gui/report/trust_panel.h"
#include "tests/gui/driver.h"

#include <QAction>
#include <QDir>
#include <QPlainTextEdit>
#include <QProcess>

using namespace zonda;
using namespace zonda::gui;
using State = SolverJob::State;

namespace {

const QByteArray cavity = R"(format = 1
title = "<b>Tom & Jerry</b> %1 ñ"
shape = [{ name = "cavity", type = "rectangle", min = [0, 0], max = [1, 1] }]
mesh = { divisions = [12, 12] }
fluid = { density = 1, viscosity = 0.01 }
flow = {}
boundary.lid = { on = ["cavity.ymax"], velocity = ["x < 2 ? 1 : 0", 0] }
monitor.drag = { type = "force", on = ["cavity.ymax"], speed = 1, area = 1 }
)";

struct Outcome {
    int code = 0;
    QString text;
};

/// With no display, and in the given language.
Outcome execute(const QString& program, const QStringList& arguments, const QString& language = "en") {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("DISPLAY");
    environment.insert("LANGUAGE", language);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAll())};
}

QString contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

void writeReportTo(Driver& user, const QString& file) {
    user.willChooseFile(file);
    user.press("report");
    EVENTUALLY(user.window().findChild<QAction*>("report")->isEnabled());
    QVERIFY2(user.bannerText().startsWith("The report is written"), qPrintable(user.bannerText()));
}

bool holdsInOrder(const QString& text, const QStringList& parts) {
    qsizetype at = 0;
    return std::ranges::all_of(parts, [&](const QString& part) { return (at = text.indexOf(part, at)) >= 0; });
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

    const QString _zonda = ZONDA_BIN_DIR "/zonda", _cli = ZONDA_BIN_DIR "/zonda-cli";

private slots:
    void theWindowJudgesARunAndWritesItsPdf() {
        Driver user;
        user.window().openFile(user.write("cavity.toml", cavity));
        QVERIFY(!user.window().findChild<QAction*>("report")->isEnabled());
        user.press("run");
        user.awaitEndOfRun();
        QVERIFY(user.bannerText().contains("passes all of its checks"));
        QVERIFY(user.window().findChild<TrustPanel*>()->toPlainText().contains("The Reynolds number is 100,"));

        writeReportTo(user, user.path("cavity.pdf"));
        const QString text = execute("pdftotext", {"-layout", user.path("cavity.pdf"), "-"}).text;
        const QString drag = QString::number(user.document().results().rows().back().values.at(3), 'g', 5);
        QVERIFY2(holdsInOrder(text, {"<b>Tom & Jerry</b> %1 ñ", "Converged", "drag.cx", "coefficient", drag,
                                     "How far to trust it", "Figure 1", "History of drag.cx", "Geometry", "Conditions",
                                     "0.01 Pa s", "Mesh", "288", "Methods"}),
                 qPrintable(text));
    }

    void aWebPageStandsAloneInTheReadersLanguage() {
        const Driver user;
        const QString source = user.write("cavity.toml", cavity), file = user.path("cavity.html");
        const Outcome run = execute(_cli, {"run", source, "--set", "time.max_iterations=1"}, "es");
        QCOMPARE(run.code, 3);
        QCOMPARE(execute(_zonda, {"--report", source, "--to", file}).code, 0);
        const QString page = contentOf(file);
        QVERIFY(holdsInOrder(page, {"<h1>&lt;b&gt;Tom &amp; Jerry&lt;/b&gt; %1 ñ", "did not converge", "<h2>Results",
                                    "the equations are not solved", "x &lt; 2"}));
        QVERIFY(!page.contains("<b>") && !page.contains(" href") && !page.contains(user.path({})));
        QCOMPARE(page.count(" src="), page.count(" src='data:image/png"));

        // Most of the first picture's middle is the colour of slow fluid, which is neither white nor black.
        const QImage picture =
            QImage::fromData(QByteArray::fromBase64(page.section("base64,", 1).section('\'', 0, 0).toLatin1()));
        const QImage middle = picture.copy(picture.width() / 2 - 50, picture.height() / 2 - 50, 100, 100);
        QVERIFY(middle.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0).saturation() >
                80);

        QCOMPARE(execute(_zonda, {"--report", source, "--to", file}, "es").code, 0);
        QVERIFY(holdsInOrder(contentOf(file), {"lang=\"es\"", "<h2>Resultados", "no están resueltas"}));
    }

    void whatCannotBeReportedGetsAMessage() {
        const Driver user;
        const QString source = user.write("cavity.toml", cavity), file = user.path("cavity.pdf");
        const auto fails = [&](const QStringList& more, int code, const QString& words) {
            const Outcome outcome = execute(_zonda, QStringList{"--report", source} + more);
            QVERIFY2(outcome.code == code && outcome.text.contains(words), qPrintable(outcome.text));
        };
        fails({"--to", file}, 2, "holds no results");
        QVERIFY(execute(_cli, {"run", source}).text.contains("[Good] Residuals"));
        QCOMPARE(execute(_cli, {"mesh", source}).code, 0);
        QVERIFY(contentOf(user.path("cavity-results/summary.json")).contains("converged"));
        fails({}, 2, "Usage");
        fails({"--to", source}, 2, "PDF or as HTML");
        fails({"--to", source + "/report.pdf"}, 5, "report.pdf");
        QVERIFY(!QFile::exists(file));
    }

    void aPausedRunGoesOnWithAChangeOrSaysWhyNot() {
        Driver user;
        user.window().openFile(user.write("cavity.toml", cavity + "time = { end = 1e6, step = 0.01 }\n"));
        const std::vector<Row>& rows = user.document().results().rows();
        user.press("run");
        EVENTUALLY(rows.size() > 20);
        user.press("pause");
        EVENTUALLY(user.solver().state() == State::Paused);
        const std::size_t paused = rows.size() - 1;

        user.clickStep("Mesh");
        user.type("mesh.scale", "2");
        user.press("pause");
        EVENTUALLY(user.bannerText().contains("needs another mesh"));
        EVENTUALLY(user.solver().state() == State::Paused);
        QCOMPARE(rows.size(), paused + 1);

        user.press("undo");
        user.clickStep("Fluid");
        user.type("fluid.viscosity", "0.1");
        QCOMPARE(user.window().findChild<QAction*>("pause")->iconText(), "Apply and Continue");
        user.press("pause");
        EVENTUALLY(rows.size() > paused + 5);
        QVERIFY(rows[paused + 5].values[0] / rows[paused].values[0] > 3); // the drag of the lid
        QVERIFY(user.document().resultsFreshness() == Freshness::Fresh);
        QVERIFY(user.window().findChild<QPlainTextEdit*>("log")->toPlainText().contains(
            QString("After step %1, fluid.viscosity was changed from 0.01 to 0.1.").arg(paused)));

        user.press("stop");
        user.awaitEndOfRun();
        writeReportTo(user, user.path("cavity.html"));
        QVERIFY(holdsInOrder(contentOf(user.path("cavity.html")),
                             {"Stopped at step", "Changes during the run", "fluid.viscosity", ">0.01<", ">0.1<"}));
    }

    void theInstalledTreeSolvesAnExampleAndReportsIt() {
        const Driver user;
        const QDir prefix(user.path("prefix"));
        QCOMPARE(execute("cmake", {"--install", ZONDA_BIN_DIR "/..", "--prefix", prefix.path()}).code, 0);
        for (const char* file : {"share/applications/zonda.desktop", "share/man/man1/zonda-cli.1.gz"})
            QVERIFY(prefix.exists(file));
        const QString example = prefix.filePath("share/zonda/examples/cylinder.toml");
        QCOMPARE(execute(prefix.filePath("bin/zonda-cli"), {"run", example, "--set", "mesh.scale=3"}).code, 0);
        QCOMPARE(execute(prefix.filePath("bin/zonda"), {"--report", example, "--to", user.path("a.html")}).code, 0);
        QVERIFY(contentOf(user.path("a.html")).contains("blocks 24% of"));
    }
};

WINDOW_TEST_MAIN(ReportTest)
#include "report_test.moc"
