#include "core/mesh/mesh_quality.h"
#include "gui/setup/unit_question.h"
#include "gui/setup/wizard.h"
#include "gui/views/canvas.h"
#include "gui/views/viewport.h"
#include "tests/gui/driver.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTimer>
#include <QTreeWidget>

using namespace zonda;
using namespace zonda::gui;

namespace {

/// A tube whose end is cut to a saddle, which no flat cap can close.
QByteArray openTube() {
    constexpr int count = 16;
    QString points, faces;
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * M_PI * i / count;
        points +=
            QString("v 0 %1 %2\nv %3 %1 %2\n").arg(std::cos(angle)).arg(std::sin(angle)).arg(2 + std::cos(2 * angle));
        const int next = (i + 1) % count;
        faces += QString("f %1 %2 %3 %4\n").arg(2 * i + 1).arg(2 * next + 1).arg(2 * next + 2).arg(2 * i + 2);
    }
    return (points + faces).toUtf8();
}

QString notesOf(const Wizard& wizard) {
    return wizard.findChild<QLabel*>("notes")->text();
}

void goOn(const Wizard& wizard) {
    auto* next = wizard.findChild<QPushButton*>("next");
    EVENTUALLY(next->isEnabled());
    QTest::mouseClick(next, Qt::LeftButton);
}

const Wizard& openWizard(Driver& driver, const char* kind, const QString& file) {
    driver.willChooseFile(file);
    driver.press(kind);
    return *driver.window().findChild<Wizard*>();
}

/// From the first page of the wizard for internal flow, whose openings must be evident, to the end of the run.
void solveWithWater(Driver& driver, const Wizard& wizard, const char* speed) {
    for (int page = 0; page < 3; ++page)
        goOn(wizard);
    QTest::keyClick(wizard.findChild<QComboBox*>("fluid"), Qt::Key_Down);
    QTest::keyClicks(wizard.findChild<QLineEdit*>("speed"), speed);
    goOn(wizard);
    goOn(wizard);
    driver.awaitEndOfRun();
    QVERIFY2(driver.document().results().summary()->status == Status::Converged, qPrintable(driver.bannerText()));
}

bool showsFault(const Canvas& canvas) {
    const Picture& picture = canvas.scene().picture();
    return !picture.markers.empty() && std::ranges::count(picture.legend, "Fault", &LegendEntry::label) == 1;
}

} // namespace

class ImportWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aFileWithoutAUnitAsksForOneAndShowsTheSize() {
        Driver driver;
        const QString file = driver.path("float.txt");
        QVERIFY(QFile::rename(driver.copyExample("float.stl"), file));
        QString shown;
        QTimer poll;
        connect(&poll, &QTimer::timeout, [&] {
            auto* question = qobject_cast<UnitQuestion*>(QApplication::activeModalWidget());
            if (!question || !question->findChild<QLabel*>("size")->text().contains("mm"))
                return;
            QTest::keyClick(question->findChild<QComboBox*>("unit"), Qt::Key_Down);
            shown = question->findChild<QLabel*>("size")->text();
            question->accept();
        });
        poll.start(5);
        driver.window().openFile(file);
        QVERIFY2(shown.contains("24 × 10 × 8.66\u00a0cm (0.24 × "), qPrintable(shown));
        driver.awaitGeometry();
        QCOMPARE(driver.document().geometry()->preview.max[0], 0.24);
        driver.window().openFile(driver.copyExample("tee.step"));
        QCOMPARE(driver.valueOf("geometry.unit"), "");
    }

    void anAirfoilGetsATunnel() {
        Driver driver;
        driver.window().openFile(driver.write("wing.dat", "wing\n1 0\n.5 .06\n.2 .05\n0 0\n.2 -.03\n.5 -.04\n1 0\n"));
        driver.awaitGeometry();
        const GeometryPreview& geometry = driver.document().geometry()->preview;
        QCOMPARE(geometry.dimension, 2);
        QVERIFY(geometry.volume < 600 - 0.05 && geometry.volume > 600 - 0.08);
    }

    void theWizardFindsThePassageOfAPart() {
        Driver driver;
        const Wizard& wizard = openWizard(driver, "internal", driver.copyExample("elbow.step"));
        solveWithWater(driver, wizard, "2 mm/s");
        QCOMPARE(driver.valueOf("geometry.passage"), "true");
        QCOMPARE(driver.valueOf("boundary.inlet.on"), "[\"geometry.opening1\"]");
        QCOMPARE(driver.valueOf("mesh.layers.1.on"), "[\"geometry.wall\"]");
        QCOMPARE(layerCoverage(*driver.document().mesh()).value_or(0), 1.0);
    }

    void theWizardSolvesAReadyMeshUnderItsOwnNames() {
        Driver driver;
        solveWithWater(driver, openWizard(driver, "internal", driver.copyExample("step.msh")), "0.02 mm/s");
        QCOMPARE(driver.valueOf("boundary.outlet.on"), "[\"outlet\"]");
        QVERIFY(!driver.document().source().has("mesh"));
        const auto& values = driver.document().results().summary()->values;
        QVERIFY(std::abs(std::map(values.begin(), values.end()).at("outlet.flow_rate") / 2e-5 - 1) < 1e-3);
    }

    void holesAreShownInTheWizardAndTheWindow() {
        Driver driver;
        const QString file = driver.write("open.obj", openTube());
        const Wizard& wizard = openWizard(driver, "external", file);
        EVENTUALLY(notesOf(wizard).contains("holes that cannot be closed"));
        QVERIFY(!wizard.findChild<QPushButton*>("next")->isEnabled());
        EVENTUALLY(showsFault(*wizard.findChild<Canvas*>()));
        driver.window().findChild<Wizard*>()->reject();

        driver.window().openFile(driver.write("open.toml", "format = 1\ngeometry = {file = 'open.obj', unit = 'm'}"));
        driver.awaitGeometry();
        driver.viewport().setMode(Viewport::Mode::Mesh);
        driver.press("mesh");
        EVENTUALLY(showsFault(driver.canvas()));
    }

    void aMeshShowsItsCoverageAndWorstCells() {
        Driver driver;
        driver.window().openFile(driver.copyExample("airfoil.toml"));
        driver.awaitGeometry();
        driver.press("mesh");
        const auto* walls = driver.window().findChild<QTreeWidget*>("coverage");
        EVENTUALLY(walls->isVisible());
        QCOMPARE(walls->topLevelItem(0)->text(1), "100.0%");
        auto* worst = driver.window().findChild<QCheckBox*>("aspect_ratio");
        QTest::mouseClick(worst, Qt::LeftButton, {}, {8, worst->height() / 2});
        EVENTUALLY(driver.canvas().scene().picture().markers.size() == 20);
        for (const Marker& marker : driver.canvas().scene().picture().markers)
            QVERIFY(norm(marker.place) < 0.02); // on the wing, whose layers are the most stretched
    }
};

WINDOW_TEST_MAIN(ImportWindowTest)
#include "import_window_test.moc"
