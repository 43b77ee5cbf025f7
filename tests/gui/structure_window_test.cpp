#include "core/mesh/mesh.h"
#include "gui/plots/run_charts.h"
#include "gui/shell/start_commands.h"
#include "gui/views/viewport.h"
#include "tests/core/expect.h"
#include "tests/gui/controls.h"

#include <QCheckBox>
#include <QProcess>
#include <QTabWidget>
#include <vtkPolyData.h>

using namespace zonda;
using namespace zonda::gui;

namespace {

/// Its tip sinks by 1.25 mm, and it rings at 5.596 Hz.
constexpr auto strip = R"toml(format = 1
shape = [{ name = "strip", type = "rectangle", min = [0, 0], max = [1, 0.01] }]
mesh.divisions = [20, 1]
solid.strip = { region = "strip", density = 1000, young = 1.2e10, poisson = 0 }
structure = { modes = 2, gravity = [0, -1] }
monitor.tip = { type = "probe", at = [1, 0.005] }
)toml";

double lowestDrawn(const ResultsView& view) {
    double lowest = HUGE_VAL;
    for (const Drawing& drawing : view.picture().drawings)
        lowest = std::min(lowest, drawing.data->GetBounds()[2]);
    return lowest;
}

QString reportOf(Driver& driver) {
    driver.willChooseFile(driver.path("report.pdf"));
    driver.press("report");
    const auto* action = driver.window().findChild<QAction*>("report");
    QProcess reader;
    if (QTest::qWaitFor([&] { return action->isEnabled(); }, patience))
        reader.start("pdftotext", {driver.path("report.pdf"), "-"});
    reader.waitForFinished(patience);
    return reader.readAll();
}

/// A closed shell of twelve triangles, 1 by 10 by 6 mm.
QByteArray plateFile() {
    QByteArray text;
    for (int corner = 0; corner < 8; ++corner)
        text += QString("v %1 %2 %3\n").arg(corner % 2).arg(corner / 2 % 2 * 10).arg(corner / 4 * 6).toUtf8();
    return text + "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n";
}

} // namespace

class StructureWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aStripIsHeldByClicksAndShowsItsDeflectionAndModes() {
        Driver driver;
        driver.willChooseFile(driver.write("strip.toml", strip));
        driver.press("open");
        driver.awaitGeometry();
        driver.clickAt({-0.002, 0.005});
        driver.press("support");
        QCOMPARE(driver.valueOf("support.support.on"), "[\"strip.xmin\"]");
        for (const char* axis : {"x", "y"})
            driver.editor("support.support.fixed")->findChild<QCheckBox*>(axis)->click();
        QCOMPARE(driver.valueOf("support.support.fixed"), "[\"x\", \"y\"]");
        driver.press("run");
        driver.awaitEndOfRun();

        const ResultsView& view = driver.viewport().resultsView();
        EVENTUALLY(view.picture().caption.contains("Deformation × 50"));
        EXPECT_NEAR(lowestDrawn(view), -50 * 1.25e-3, 1e-3);
        retype(driver.window(), "deformation", "200\r");
        EVENTUALLY(lowestDrawn(view) < -0.24);

        choose(driver.window(), "mode", 1);
        EVENTUALLY(view.picture().caption.contains("Mode 1: 5.59"));
        EVENTUALLY(lowestDrawn(view) < -0.035);
        EVENTUALLY(lowestDrawn(view) > -0.001);
        const QString report = reportOf(driver);
        for (const char* part : {"Natural frequency 2", "Von Mises stress.", "Natural mode 2", "St Venant-Kirchhoff"})
            QVERIFY2(report.contains(part), part);
        QVERIFY(!report.contains("Navier-Stokes"));
    }

    void theSpectrumLabelsARingingStrip() {
        Driver driver;
        driver.willChooseFile(driver.write("strip.toml", QByteArray(strip) + "support.root.on = ['strip.xmin']\n"
                                                                             "time = { end = 3, step = 0.004 }\n"));
        driver.press("open");
        driver.awaitGeometry();
        driver.press("run");
        driver.awaitEndOfRun();
        auto* plot = driver.window().findChild<Plot*>("spectrum");
        qobject_cast<QTabWidget*>(plot->parentWidget()->parentWidget()->parentWidget())
            ->setCurrentWidget(plot->parentWidget());
        QVERIFY(plot->isVisible());
        QCOMPARE(plot->curves().at(0).name, "tip.dy [m]");
        QVERIFY(plot->exported("svg").contains("5.58"));
        QVERIFY(reportOf(driver).contains("Spectrum of tip.dy"));
    }

    void aSweepsChartTakesOffTheOtherAngles() {
        const Columns columns{false, {}, {{"a.ry"}, {"a.rz"}, {"a.fy"}, {"a.slope.fy_ry"}, {"a.slope.fy_rz"}}};
        std::vector<Row> rows;
        for (int step = 0; step < 200; ++step) {
            const double yaw = std::sin(0.31 * step), pitch = std::sin(0.1 * step);
            rows.push_back({step, 1.0 * step, {}, {yaw, pitch, 5 + 7 * yaw - 2 * pitch, 7, -2}});
        }
        const Chart chart = RunCharts(columns, rows).sweep(4);
        QCOMPARE(chart.curves.size(), 2U);
        for (const Curve& curve : chart.curves) {
            QVERIFY(curve.points.size() > 20);
            for (const QPointF& point : curve.points)
                EXPECT_NEAR(point.y(), 5 - 2 * point.x(), 1e-12);
        }
    }

    void theWizardBendsAPlateInAStream() {
        Driver driver;
        driver.willChooseFile(driver.write("plate.obj", plateFile()));
        driver.press("fsi");
        const auto* wizard = driver.window().findChild<Wizard*>();
        QVERIFY(wizard);
        EVENTUALLY(notesOf(*wizard).contains("Along y: 10\u00a0mm"));
        click(*wizard, "next");
        QVERIFY(isBarred(*wizard));
        choose(*wizard, "ground", 1);
        QVERIFY(notesOf(*wizard).contains("Faces held: 1"));
        click(*wizard, "next");
        choose(*wizard, "material", wizard->findChild<QComboBox*>("material")->count() - 1);
        QVERIFY(isBarred(*wizard));
        retype(*wizard, "solidDensity", "1100");
        retype(*wizard, "young", "5 kPa");
        retype(*wizard, "poisson", "0");
        click(*wizard, "next");
        click(*wizard, "next");
        retype(*wizard, "speed", "0.02");
        click(*wizard, "next");
        click(*wizard, "next");
        driver.awaitEndOfRun();
        QVERIFY2(driver.document().results().summary()->status == Status::Converged, qPrintable(driver.bannerText()));
        const auto& list = driver.document().results().summary()->values;
        const std::map values(list.begin(), list.end());
        // The load grows from the floor, roughly in proportion, which bends a cantilever by 11 F L³ / 60 E I.
        EXPECT_NEAR(values.at("structure.max_displacement") / (values.at("drag.fx") * 11e-6 / (60 * 5000 * 0.5e-12)), 1,
                    0.2);

        const ResultsView& view = driver.viewport().resultsView();
        EVENTUALLY(std::ranges::any_of(view.picture().drawings, [](const Drawing& drawing) {
            return drawing.scale && drawing.scale->title == "Solid: Von Mises stress [Pa]";
        }));
        QVERIFY(reportOf(driver).contains("The structure"));
    }
};

WINDOW_TEST_MAIN(StructureWindowTest)
#include "structure_window_test.moc"
