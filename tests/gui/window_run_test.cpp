#include "gui/plots/values_table.h"
#include "gui/setup/line_field.h"
#include "gui/views/canvas.h"
#include "gui/views/viewport.h"
#include "tests/gui/driver.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QPlainTextEdit>
#include <QProcess>
#include <vtkPolyData.h>

using namespace zonda;
using namespace zonda::gui;
using State = SolverJob::State;

namespace {

/// A lid-driven cavity of a few cells, with more lines of the case to follow.
QByteArray cavity(const QByteArray& more = {}) {
    return R"(format = 1
[[shape]]
name = "cavity"
type = "rectangle"
min = [0, 0]
max = [1, 1]
[mesh]
divisions = [16, 16]
[fluid]
density = 1
viscosity = 0.01
[flow]
[boundary.lid]
on = ["cavity.ymax"]
velocity = [1, 0]
[monitor.centre]
type = "probe"
at = [0.5, 0.5]
)" + more;
}

/// Only Stop ends it.
QByteArray endlessCavity() {
    return cavity("[time]\nend = 1e6\nstep = 0.01\n");
}

QJsonObject summaryIn(const QString& folder) {
    QFile file(folder + "/summary.json");
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
}

double shownValue(Driver& user, const QString& name) {
    const auto* table = user.window().findChild<ValuesTable*>();
    const QList<QTreeWidgetItem*> rows = table->findItems(name, Qt::MatchExactly);
    return table->isVisible() && rows.size() == 1 ? rows.front()->text(1).toDouble() : qQNaN();
}

void awaitPausedPicture(Driver& user) {
    EVENTUALLY(user.solver().state() == State::Paused || user.solver().state() == State::Idle);
    QVERIFY2(user.solver().state() == State::Paused, qPrintable(user.bannerText()));
    EVENTUALLY(user.viewport().resultsView().drawn() == user.document().results().snapshot());
}

int lastStep(Driver& user) {
    const std::vector<Row>& rows = user.document().results().rows();
    return rows.empty() ? 0 : rows.back().step;
}

} // namespace

class WindowRunTest : public QObject {
    Q_OBJECT

private slots:
    void pausesContinuesStopsAndResumes();
    void saysThatARunDidNotConverge();
    void saysThatARunDiverged();
    void leadsToTheFieldThatStopsARun();
    void asksBeforeClosingInARun();
    void previewsTheMeshAndKnowsWhenItIsStale();
    void exportsTheView();
    void goesFromAStepFileToTheDrag(); // last, since the thread sanitizer cannot go on after a QProcess
};

void WindowRunTest::goesFromAStepFileToTheDrag() {
    Driver user;
    user.willChooseFile(user.copyExample("duct-with-cylinder.step"));
    user.press("import");
    user.awaitGeometry();
    QVERIFY(user.canvas().scene().picture().caption.contains("2500 × 410 × 410 mm"));

    user.clickAt({0, 0.1, 0.2});
    user.pressAndChoose("boundary", "inlet");
    user.type("boundary.inlet.velocity", "0.45*16*y*z*(0.41-y)*(0.41-z)/0.41^4");

    // The cylinder is picked through the wall in front of it.
    const Vec3 onCylinder(0.5, 0.25, 0.2);
    user.awaitGeometry();
    user.clickAt(onCylinder);
    user.pressAndChoose("monitor", "force");
    user.type("monitor.force.speed", "20 cm/s");
    user.type("monitor.force.area", "0.1*0.41");
    user.awaitGeometry();
    user.clickAt(onCylinder);
    user.press("mesh.refine");
    user.type("mesh.refine.1.size", "9 mm");

    // The outlet faces away, so the wall before it is hidden.
    const Vec3 onOutlet(2.5, 0.15, 0.25);
    user.awaitGeometry();
    user.clickAt(onOutlet);
    user.press("hide");
    user.clickAt(onOutlet);
    user.pressAndChoose("boundary", "outlet");

    user.clickStep("Fluid");
    user.type("fluid.density", "1");
    user.type("fluid.viscosity", "1 cP");
    user.clickStep("Mesh");
    user.type("mesh.size", "45 mm");
    QVERIFY2(!user.document().hasErrors(), user.document().source().text().c_str());

    user.willChooseFile(user.path("duct.toml"));
    user.press("run");
    user.press("pause");
    awaitPausedPicture(user);
    const QImage atTheStart = user.canvas().image();
    // The pause is asked for at once, with no repaint between, since this run takes only a few iterations.
    while (lastStep(user) == 0 && !QTest::currentTestFailed()) {
        user.solver().setPaused(false);
        QTest::qSleep(10);
        user.solver().setPaused(true);
        awaitPausedPicture(user);
    }
    QVERIFY(changedShare(atTheStart, user.canvas().image()) > 0.05);
    QCOMPARE(user.canvas().scene().picture().drawings.size(), 4U); // outline, cylinder, plane and streamlines
    QVERIFY(user.canvas().scene().picture().caption.contains("not finished"));

    user.press("pause");
    user.awaitEndOfRun();
    QVERIFY2(user.bannerText().startsWith("Converged"), qPrintable(user.bannerText()));

    // Schäfer and Turek's case 3D-1Z, which this coarse mesh gets to within a tenth.
    const double drag = shownValue(user, "force.cx");
    QVERIFY2(std::abs(drag / 6.18533 - 1) < 0.1, qPrintable(QString::number(drag)));
    QProcess commandLine;
    commandLine.start(ZONDA_BIN_DIR "/zonda-cli", {"run", user.path("duct.toml"), "--out", user.path("again")});
    QVERIFY(commandLine.waitForFinished(patience) && commandLine.exitCode() == 0);
    QVERIFY(std::abs(drag / summaryIn(user.path("again"))["values"].toObject()["force.cx"].toDouble() - 1) < 1e-5);
    QCOMPARE(user.valueOf("geometry.file"), "\"duct-with-cylinder.step\"");
}

void WindowRunTest::pausesContinuesStopsAndResumes() {
    Driver user;
    user.window().openFile(user.write("cavity.toml", endlessCavity()));
    user.press("run");
    const auto* status = user.window().findChild<QLabel*>("jobStatus");
    EVENTUALLY(status->text().contains("left"));

    user.press("pause");
    awaitPausedPicture(user);
    const int pausedAt = lastStep(user);
    QCOMPARE(user.viewport().resultsView().drawn()->step, pausedAt);
    QVERIFY(status->text().contains("paused"));
    QTest::qWait(250);
    QCOMPARE(lastStep(user), pausedAt);

    user.press("pause");
    EVENTUALLY(lastStep(user) > pausedAt);
    user.press("pause");
    awaitPausedPicture(user);
    user.press("stop");
    user.awaitEndOfRun();
    QVERIFY2(user.bannerText().startsWith("Stopped"), qPrintable(user.bannerText()));
    QVERIFY(user.canvas().scene().picture().caption.startsWith("Stopped"));
    QCOMPARE(summaryIn(user.path("cavity-results"))["status"].toString(), "stopped");

    const int stoppedAt = lastStep(user);
    user.press("resume");
    EVENTUALLY(lastStep(user) > stoppedAt);
    QVERIFY(user.window().findChild<QPlainTextEdit*>("log")->toPlainText().contains(
        QString("Resuming after step %1.").arg(stoppedAt)));
    QCOMPARE(std::ssize(user.document().results().rows()), lastStep(user) + 1);
}

void WindowRunTest::saysThatARunDidNotConverge() {
    Driver user;
    user.window().openFile(user.write("cavity.toml", cavity("[time]\nmax_iterations = 1\n")));
    user.press("run");
    user.awaitEndOfRun();
    const QRegularExpression failure("not converge", QRegularExpression::CaseInsensitiveOption);
    QVERIFY2(user.bannerText().contains(failure), qPrintable(user.bannerText()));
    QVERIFY(user.canvas().scene().picture().caption.contains(failure));
    QVERIFY(user.window().findChild<QPlainTextEdit*>("log")->toPlainText().contains(failure));
}

void WindowRunTest::saysThatARunDiverged() {
    Driver user;
    user.window().openFile(user.write("cavity.toml", cavity("[time]\nend = 1000\nstep = 5\nscheme = \"rk4\"\n")));
    user.press("run");
    user.awaitEndOfRun();
    QVERIFY2(user.bannerText().contains("diverged", Qt::CaseInsensitive), qPrintable(user.bannerText()));
    QVERIFY(user.canvas().scene().picture().caption.contains("diverged", Qt::CaseInsensitive));
}

void WindowRunTest::leadsToTheFieldThatStopsARun() {
    Driver user;
    user.window().openFile(user.write("cavity.toml", cavity().replace("0.01", "\"3 kg\"")));
    user.press("run");
    QCOMPARE(user.solver().state(), State::Idle);
    QVERIFY2(user.bannerText().contains("cavity.toml:11: fluid.viscosity"), qPrintable(user.bannerText()));
    QVERIFY(user.field("fluid.viscosity") && user.field("fluid.viscosity")->hasFocus());

    // This one shows only once there is a mesh.
    user.type("fluid.viscosity", "0.01");
    user.clickStep("centre");
    user.type("monitor.centre.at", "7");
    user.clickStep("Fluid");
    user.press("run");
    EVENTUALLY(user.solver().state() == State::Idle);
    QVERIFY2(user.bannerText().contains("outside the domain"), qPrintable(user.bannerText()));
    QVERIFY(user.editor("monitor.centre.at"));
}

void WindowRunTest::asksBeforeClosingInARun() {
    Driver user;
    user.window().openFile(user.write("cavity.toml", endlessCavity()));
    user.press("run");
    EVENTUALLY(lastStep(user) > 0);
    user.willAnswer("Cancel");
    QVERIFY(!user.window().close());
    QCOMPARE(user.solver().state(), State::Running);

    user.willAnswer("Stop");
    QVERIFY(user.window().close());
    QCOMPARE(user.answersPending(), 0);
    QCOMPARE(summaryIn(user.path("cavity-results"))["status"].toString(), "stopped");
}

void WindowRunTest::previewsTheMeshAndKnowsWhenItIsStale() {
    Driver user;
    user.window().openFile(user.write("cavity.toml", cavity()));
    user.awaitGeometry();
    user.press("mesh");
    EVENTUALLY(user.canvas().scene().picture().caption.contains("Cells: 512"));
    QCOMPARE(user.canvas().scene().picture().drawings.front().data->GetNumberOfCells(), 512);
    const std::shared_ptr<const Mesh> previewed = user.document().mesh();
    user.press("run");
    user.awaitEndOfRun();
    QVERIFY(user.document().results().snapshot()->mesh == previewed);

    user.clickStep("Fluid");
    user.type("fluid.density", "2");
    user.awaitGeometry();
    QCOMPARE(user.document().meshFreshness(), Freshness::Fresh);
    QVERIFY(user.canvas().scene().picture().caption.contains("Out of date"));
    user.press("undo");
    QCOMPARE(user.document().resultsFreshness(), Freshness::Fresh);

    user.clickStep("Mesh");
    user.type("mesh.divisions", "8");
    EVENTUALLY(user.document().meshFreshness() == Freshness::Stale);
    user.press("run");
    user.awaitEndOfRun();
    QCOMPARE(user.document().results().snapshot()->mesh->cellCount(), 256);
}

void WindowRunTest::exportsTheView() {
    Driver user;
    user.window().openFile(user.write("cavity.toml", cavity()));
    user.press("run");
    user.awaitEndOfRun();
    user.willChooseFile(user.path("flow"));
    user.press("picture");
    const QImage picture(user.path("flow.png"));
    QVERIFY(!picture.isNull() && !picture.hasAlphaChannel());
    QSet<QRgb> colours;
    for (int y = picture.height() / 5; y < picture.height() * 3 / 4; ++y)
        for (int x = 0; x < picture.width(); ++x)
            colours << picture.pixel(x, y);
    QVERIFY(colours.size() > 500); // the bare background has a few dozen

    // A file stands where the folder should be, which stops root too.
    user.willChooseFile(user.path("cavity.toml/flow.png"));
    user.press("picture");
    QVERIFY2(user.bannerText().contains("could not be saved") && user.bannerText().contains("flow.png"),
             qPrintable(user.bannerText()));
}

WINDOW_TEST_MAIN(WindowRunTest)
#include "window_run_test.moc"
