#include "core/case/resolve.h"
#include "core/geometry/face_measures.h"
#include "core/meshing/meshing.h"
#include "gui/document/autosave.h"
#include "gui/document/case_edits.h"
#include "gui/document/examples.h"
#include "gui/document/strings.h"
#include "gui/setup/airfoil_wizard.h"
#include "gui/setup/flow_recipes.h"
#include "gui/setup/inflow_arrows.h"
#include "gui/setup/line_field.h"
#include "gui/setup/panel_recipes.h"
#include "gui/setup/run_cost.h"
#include "gui/setup/setup_tree.h"
#include "gui/setup/wizard.h"
#include "gui/shell/desktop.h"
#include "gui/shell/preferences.h"
#include "gui/shell/start_commands.h"
#include "gui/views/canvas.h"
#include "gui/views/wall_traces.h"
#include "tests/gui/controls.h"

#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QTreeWidget>

using namespace zonda;
using namespace zonda::gui;

namespace {

constexpr auto boxWithCube = "format = 1\n[[shape]]\nname = 'room'\ntype = 'box'\nmin = [0, 0, 0]\nmax = [4, 2, 2]\n"
                             "[[shape]]\nname = 'cube'\ntype = 'box'\nmin = [1, 0.8, 0.8]\nmax = [1.4, 1.2, 1.2]\n"
                             "operation = 'cut'\n[flow]\n";

GeometryPreview previewOf(const Case& source) {
    Progress silent;
    return previewGeometry(resolveModel(source), silent);
}

Part examplePart(const char* name) {
    return {QDir(examplesFolder()).filePath(name).toStdString()};
}

bool isNear(double value, double expected, double tolerance) {
    if (std::abs(value - expected) <= tolerance * std::abs(expected))
        return true;
    qWarning() << value << "is not near" << expected;
    return false;
}

void clickItem(const QWidget& window, const char* name, const QString& text) {
    auto* list = window.findChild<QListWidget*>(name);
    const QList<QListWidgetItem*> items = list->findItems(text, Qt::MatchStartsWith);
    QVERIFY2(list->isVisible() && !items.isEmpty(), qPrintable(text));
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(items.front()).center());
}

void changePreferences(Desktop& desktop, int theme, int language) {
    bool answered = false;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            poll.stop();
            choose(*dialog, "theme", theme);
            choose(*dialog, "language", language);
            dialog->accept();
            answered = true;
        }
    });
    poll.start(5);
    desktop.window().findChild<QAction*>("preferences")->trigger();
    EVENTUALLY(answered);
}

} // namespace

class StartTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
            qputenv(variable, _home.path().toUtf8());
        QFile folders(_home.filePath("user-dirs.dirs"));
        QVERIFY(folders.open(QIODevice::WriteOnly));
        folders.write("XDG_DOCUMENTS_DIR=\"" + _home.path().toUtf8() + "\"\n");
        folders.close();
        QCOMPARE(workFolder(), _home.filePath("Zonda"));
    }

    void measuresFrontalAreas() {
        const GeometryPreview tee = previewOf(partCase(examplePart("tee.step")));
        QVERIFY(isNear(frontalArea(tee, 2), (50 * 10 + 17 * 7) * 1e-6, 0.005));
        QVERIFY(isNear(frontalArea(tee, 1), 50 * 10 * 1e-6, 0.005)); // the branch hides behind the run
        const Case ring =
            Case::parse("format = 1\nshape = [{name='a', type='sphere', center=[0,0,0], radius=1},"
                        "{name='b', type='cylinder', from=[-2,0,0], to=[2,0,0], radius=0.5, operation='cut'}]");
        QVERIFY(isNear(frontalArea(previewOf(ring), 0), M_PI * 0.75, 0.01));
        QVERIFY(isNear(tee.max[2], 0.005, 1e-6));
        const GeometryPreview van = previewOf(partCase(examplePart("van.step")));
        QVERIFY(!isLopsided(van, 2) && isLopsided(van, 0) && isLopsided(tee, 1));
    }

    void goesFromABodyToAReportInTenClicks() {
        Driver driver;
        driver.window().start().showStartPage(true);
        driver.willChooseFile(driver.copyExample("van.step")); // two clicks
        click(driver.window(), "card");
        const auto* wizard = driver.window().findChild<Wizard*>();
        QVERIFY(wizard);
        EVENTUALLY(notesOf(*wizard).contains("Along x: 40\u00a0mm"));
        click(*wizard, "next");
        QVERIFY(notesOf(*wizard).contains("224\u00a0mm²"));
        click(*wizard, "next");
        QVERIFY(isBarred(*wizard));
        QTest::keyClicks(wizard->focusWidget(), "0.01");
        QVERIFY2(notesOf(*wizard).contains("Reynolds number: 9.26"), qPrintable(notesOf(*wizard)));
        click(*wizard, "next");
        click(*wizard, "next");
        QVERIFY(driver.window().workspace().solving());
        driver.awaitEndOfRun();
        QVERIFY2(driver.document().results().summary()->status == Status::Converged, qPrintable(driver.bannerText()));
        QCOMPARE(driver.valueOf("shape.2.file"), "\"van.step\"");
        QCOMPARE(driver.valueOf("monitor.drag.area"), "\"224 mm^2\"");

        driver.willChooseFile(driver.path("van.pdf")); // two clicks
        driver.press("report");
        EVENTUALLY(driver.window().findChild<QAction*>("report")->isEnabled());
        QProcess reader;
        reader.start("pdftotext", {driver.path("van.pdf"), "-"});
        QVERIFY(reader.waitForFinished(patience));
        const auto& values = driver.document().results().summary()->values;
        const double drag = std::map(values.begin(), values.end()).at("drag.cx");
        const QString text = reader.readAll();
        QVERIFY2(text.contains("drag.cx") && text.contains(QString::number(drag, 'f', 6).left(4)), qPrintable(text));
    }

    void internalWizardPicksOpeningsAndChecksAnswers() {
        Driver driver;
        driver.window().start().showStartPage(true);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(driver.copyExample("tee.step"))});
        QDragEnterEvent entry({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        driver.willAnswer("Internal");
        QCoreApplication::sendEvent(&driver.window(), &entry);
        QCoreApplication::sendEvent(&driver.window(), &drop);
        EVENTUALLY(driver.window().findChild<Wizard*>());
        const Wizard& wizard = *driver.window().findChild<Wizard*>();
        click(wizard, "next");
        QVERIFY(isBarred(wizard));
        pick(wizard, {0, 0, 0}, "Faces picked: 1");
        click(wizard, "next");
        pick(wizard, {0.025, 0.022, 0}, "Faces picked: 1");
        click(wizard, "next");
        choose(wizard, "fluid", 1);
        for (const char* wrong : {"-1", "fast", "3 kg", "0,5", "1/0"}) {
            retype(wizard, "speed", wrong);
            QVERIFY2(isBarred(wizard), wrong);
        }
        retype(wizard, "speed", "1");
        QVERIFY(notesOf(wizard).contains("k-ω SST") && notesOf(wizard).contains("wall law"));
        retype(wizard, "speed", "30 mL/min"); // 4 Q density / (pi D viscosity) = 63.4
        QVERIFY2(notesOf(wizard).contains("Reynolds number: 63."), qPrintable(notesOf(wizard)));
        click(wizard, "next");
        driver.write("taken.toml", "mine");
        retype(wizard, "caseFile", "taken");
        EVENTUALLY(notesOf(wizard).contains("exists already"));
        QVERIFY(isBarred(wizard));
        retype(wizard, "caseFile", "branch");
        click(wizard, "create");
        QCOMPARE(driver.document().name(), "branch.toml");
        QVERIFY(!driver.window().workspace().solving());
        driver.awaitGeometry();
        QVERIFY(driver.document().problems().empty());
        QCOMPARE(driver.valueOf("parameters.Q"), "\"30 mL/min\"");
    }

    void anAirfoilGoesToItsPolarAndOnToNavierStokes() {
        Driver driver;
        driver.press("polar");
        const QDialog& wizard = *driver.window().findChild<AirfoilWizard*>();
        const auto type = [&](const char* name, const QString& text) {
            auto* field = wizard.findChild<QLineEdit*>(name);
            field->setText(text.chopped(1));
            QTest::keyClicks(field, text.right(1));
        };
        auto* next = wizard.findChild<QPushButton*>("next");
        type("reynolds", "-5");
        QVERIFY(!next->isEnabled());
        type("airfoil", "NACA 0012");
        type("reynolds", "3e6");
        type("from", "0");
        type("to", "4");
        type("step", "2");
        type("caseFile", QFileInfo(driver.write("beside", "")).path() + "/foil");
        QTest::keyClick(wizard.findChild<QLineEdit*>("caseFile"), Qt::Key_Return);
        EVENTUALLY(driver.document().results().summary());
        const auto* table = driver.window().findChild<QTreeWidget*>("polarTable");
        QVERIFY(table->isVisible() && table->topLevelItemCount() == 3);
        QVERIFY(isNear(table->topLevelItem(2)->text(1).toDouble(), 0.4424, 0.04));

        const Snapshot& snapshot = *driver.document().results().snapshot();
        const FlowFacts flow = flowFacts(driver.document().source(), snapshot);
        const Chart thickness = WallCharts::along(wallTraces(snapshot, {.flow = flow}), WallCharts::Displacement, 0);
        QVERIFY(thickness.curves.size() == 2 && thickness.curves[0].points.back().y() > 1e-3);
        const Chart profile = WallCharts::profile(snapshot, flow, {0.6, 0.1}, true);
        const qsizetype middle = 2 * profile.curves.at(0).points.size() / 3;
        QVERIFY(isNear(profile.curves[0].points[middle].y(), profile.curves[1].points[middle].y(), 0.12));

        Case meshed = driver.document().source();
        switchToNavierStokes(meshed);
        QVERIFY(checkCase(meshed).empty() && resolveSetup(meshed).turbulent());
    }

    void wizardTellsOfADamagedFile() {
        Driver driver;
        driver.willChooseFile(driver.write("broken.step", "not a model"));
        driver.press("external");
        const Wizard& wizard = *driver.window().findChild<Wizard*>();
        EVENTUALLY(!notesOf(wizard).contains("Reading"));
        QVERIFY(isBarred(wizard) && notesOf(wizard).contains("STEP"));
    }

    void wizardsChooseTheModelByTheReynoldsNumber() {
        using Kind = FlowSketch::Kind;
        const auto choose = [](Kind kind, double speed) {
            return chooseTurbulence({kind, speed, 1.5e-5, 0.3, 1, 0.03, 6});
        };
        QVERIFY(choose(Kind::BluntBody, 0.04).model == Turbulence::Laminar);
        QVERIFY(choose(Kind::Passage, 0.1).model == Turbulence::Laminar);
        QVERIFY(choose(Kind::Passage, 0.2).model == Turbulence::KOmegaSst && choose(Kind::Passage, 0.2).wallLaw);
        const TurbulenceChoice slow = choose(Kind::StreamlinedBody, 2), fast = choose(Kind::BluntBody, 40);
        QVERIFY(slow.model == Turbulence::SpalartAllmaras && !slow.wallLaw && slow.yPlus == 1 && slow.layers > 10);
        QVERIFY(fast.model == Turbulence::KOmegaSst && fast.wallLaw && fast.yPlus > 30 && fast.yPlus < 300);
    }

    void turbulentRecipesConverge() {
        const Part part = examplePart("van.step");
        Draft draft =
            externalFlow(part, previewOf(partCase(part)), {.ground = TunnelAnswers::Ground::Standing, .mirrorAxis = 2},
                         {"water", "", "", "30"}, Fineness::Coarse);
        QVERIFY(draft.turbulence.wallLaw && checkCase(draft.source).empty());
        draft.source.assign("mesh.scale=2.5");
        draft.source.assign("time.tolerance=1e-3");
        const QTemporaryDir folder;
        RunObserver silent;
        const Summary summary = runCase(draft.source, {.folder = toPath(folder.path())}, silent);
        QVERIFY(summary.status == Status::Converged);
        const double drag = std::map(summary.values.begin(), summary.values.end()).at("drag.cd");
        QVERIFY2(drag > 0.3 && drag < 1.1, qPrintable(QString::number(drag)));
    }

    void everyRecipeRuns_data() {
        QTest::addColumn<int>("variant");
        int variant = 0;
        for (const char* name : {"half, standing", "passing backwards", "two inlets", "two outlets"})
            QTest::newRow(name) << variant++;
    }
    void everyRecipeRuns() {
        QFETCH(int, variant);
        using Ground = TunnelAnswers::Ground;
        const Part part = examplePart(variant < 2 ? "van.step" : "tee.step");
        const GeometryPreview shape = previewOf(partCase(part));
        Openings openings;
        for (int face = 0; face < std::ssize(shape.faces); ++face)
            if (const FaceFingerprint& print = shape.faces[face].fingerprint; print.area < 8e-5)
                ((print.center[0] < 0.001) == (variant == 3) ? openings.inlets : openings.outlets).insert(face);
        const TunnelAnswers tunnel =
            variant == 0 ? TunnelAnswers{.ground = Ground::Standing, .mirrorAxis = 2}
                         : TunnelAnswers{.axis = 2, .backwards = true, .ground = Ground::Passing, .gap = "4 mm"};
        const FlowAnswers flow{"", "1000", "10 cP", variant == 2 ? "1e-6 m^3/s" : "1 cm/s"};
        Draft draft = variant < 2 ? externalFlow(part, shape, tunnel, flow, Fineness::Coarse)
                                  : internalFlow(part, shape, openings, flow, Fineness::Coarse);
        draft.source.assign("mesh.scale=1.6");
        draft.source.assign("time.max_iterations=4");
        const QTemporaryDir folder;
        RunObserver silent;
        const Summary summary = runCase(draft.source, {.folder = toPath(folder.path())}, silent);
        QVERIFY(summary.status == Status::Converged || summary.status == Status::NotConverged);
        const auto value = [&](const char* name) {
            return std::map(summary.values.begin(), summary.values.end()).at(name);
        };
        if (variant < 2)
            QVERIFY(variant == 0 ? value("drag.cx") > 1 : value("drag.cz") < -1);
        else if (variant == 2)
            QVERIFY(isNear(value("inlet.flow_rate") + value("inlet2.flow_rate"), -1e-6, 1e-4));
        else
            QVERIFY(isNear(value("outlet.flow_rate") + value("outlet2.flow_rate"), 0.01 * M_PI * 25e-6, 0.01));
        CellEstimate estimate;
        QVERIFY(checkGeometry(resolveSetup(draft.source), previewOf(draft.source), &estimate).empty());
        QVERIFY(isNear(estimateCost(draft, estimate).cells, summary.mesh.cells, 0.5));
    }

    void opensExamplesAsCopiesAndRemembersThem() {
        const Desktop desktop;
        MainWindow& window = desktop.window();
        QVERIFY(QTest::qWaitForWindowExposed(&window, patience));
        QCOMPARE(findExamples().size(), QDir(ZONDA_SOURCE_DIR "/resources/examples").entryList({"*.toml"}).size());
        for (const Example& example : findExamples()) {
            QVERIFY2(!QImage(example.picture).isNull(), qPrintable(example.picture));
            QVERIFY2(checkCase(Case::load(toPath(copyOfExample(example.file)))).empty(), qPrintable(example.file));
        }
        Document& document = window.workspace().document;
        clickItem(window, "gallery", "Cylinder in");
        const QString copy = workFolder() + "/cylinder-2/cylinder.toml";
        QCOMPARE(qt(document.source().file()), copy);
        QVERIFY(!window.findChild<QListWidget*>("gallery")->isVisible());
        window.commands().newCase->trigger();
        window.findChild<QAction*>("home")->trigger();
        clickItem(window, "recent", "cylinder.toml");
        QCOMPARE(qt(document.source().file()), copy);
    }

    void recoversAfterAKill() {
        QProcess program; // importing a file leaves it with unsaved changes
        program.start(ZONDA_BIN_DIR "/zonda", {qt(examplePart("tee.step").file)});
        const QDir records(_home.filePath("zonda/recovery"));
        EVENTUALLY(!QDir(records.path()).entryList({"*.json"}).isEmpty());
        QVERIFY(Autosave::abandoned().isEmpty());
        program.kill();
        QVERIFY(program.waitForFinished(patience));
        QCOMPARE(Autosave::abandoned().size(), 1);
        {
            const Desktop desktop;
            click(desktop.window(), "recover");
            Document& document = desktop.window().workspace().document;
            QVERIFY(document.modified() && document.source().get("geometry.file")->display().ends_with("tee.step"));
            QVERIFY(Autosave::abandoned().isEmpty());
            QCOMPARE(QDir(records.path()).entryList({"*.json"}).size(), 1); // safe from a second crash
            document.save(toPath(_home.filePath("saved.toml")));
            EVENTUALLY(QDir(records.path()).entryList({"*.json"}).isEmpty());
        }
    }

    void switchesThemeAndLanguage() {
        Desktop desktop(copyOfExample(examplesFolder() + "/cavity.toml"));
        changePreferences(desktop, 1, 2);
        EVENTUALLY(desktop.window().commands().open->text() == "&Abrir…");
        QVERIFY(desktop.window().palette().window().color().lightness() < 80);
        QVERIFY(desktop.window().findChild<Canvas*>()->image().pixelColor(2, 2).lightness() < 80);
        QCOMPARE(desktop.window().workspace().document.name(), "cavity.toml");
        QVERIFY(Preferences::load().dark && Preferences::load().language == "es");
        desktop.window().start().showStartPage(true);
        const QSize least = desktop.window().minimumSizeHint();
        QVERIFY(least.width() <= 1366 && least.height() <= 700);
        changePreferences(desktop, 0, 1);
        EVENTUALLY(desktop.window().commands().open->text() == "&Open…");
        QVERIFY(desktop.window().palette().window().color().lightness() > 200);
        QVERIFY(desktop.window().findChild<Canvas*>()->image().pixelColor(2, 2).lightness() > 200);
    }

    void picksByBoxAndByFlood() {
        Driver driver;
        driver.window().openFile(driver.write("room.toml", boxWithCube));
        driver.awaitGeometry();
        Canvas* canvas = &driver.canvas();
        const QPoint middle = canvas->scene().project({1.2, 1, 1}).toPoint(), reach(60, 60);
        QTest::mousePress(canvas, Qt::LeftButton, Qt::ControlModifier, middle - reach);
        QTest::mouseMove(canvas, middle + reach);
        QTest::mouseRelease(canvas, Qt::LeftButton, Qt::ControlModifier, middle + reach);
        const FaceSelection& selection = driver.document().selection();
        QCOMPARE(selection.selected(),
                 FaceNaming(driver.document().source(), *driver.document().geometry()).facesNamed({"cube"}));

        driver.window().commands().newCase->trigger();
        driver.window().openFile(driver.copyExample("van.step"));
        driver.awaitGeometry();
        const QPoint roof = canvas->mapTo(&driver.window(), canvas->scene().project({0.015, 0.014, 0}).toPoint());
        QTest::mouseDClick(driver.window().windowHandle(), Qt::LeftButton, {}, roof);
        QVERIFY(selection.selected().size() > 4);
        for (const int face : selection.selected()) { // neither the floor nor the back, which meet the rest at creases
            const Vec3 centre = driver.document().geometry()->preview.faces[face].fingerprint.center;
            QVERIFY(centre[1] > 1e-3 && centre[0] < 0.039);
        }
    }

    void picksFollowAChangeOfDimension() {
        Driver driver;
        driver.window().openFile(driver.write(
            "room.toml", QByteArray(boxWithCube) + "[group.end]\nfaces = [{center = [4, 1, 1], area = 4}]\n"));
        driver.awaitGeometry();
        Document& document = driver.document();
        const auto picked = [&] { return picksOf(*document.source().get("group.end.faces")).front().center[0]; };
        document.edit("longer", [](Case& source) { source.assign("shape.room.max=[6, 3, 2]"); });
        driver.awaitGeometry();
        QCOMPARE(picked(), 6.0);
        QVERIFY(document.geometry()->preview.problems.empty() && driver.bannerText().contains("end"));
        document.undoStack().undo();
        QCOMPARE(picked(), 4.0);
        QVERIFY(!document.modified());
        driver.awaitGeometry();
        document.edit("split", [](Case& source) { source.assign("shape.cube.max=[5, 1.2, 1.2]"); });
        driver.awaitGeometry();
        QCOMPARE(document.geometry()->preview.problems.size(), 1U);
    }

    void arrowsPointIntoTheFluid() {
        for (const char* name : {"/duct.toml", "/sphere.toml", "/pulse.toml", "/cylinder.toml"}) {
            const Case source = Case::load(toPath(examplesFolder() + name));
            const Geometry geometry{previewOf(source), source.entries("group")};
            std::vector<Arrow> arrows;
            for (const std::string& boundary : source.entries("boundary")) {
                const std::string table = "boundary." + boundary;
                const FaceSet faces = FaceNaming(source, geometry).facesOfTable(source, table);
                std::ranges::copy(inflowArrows(source, table, geometry.preview, faces), std::back_inserter(arrows));
            }
            QVERIFY2(arrows.size() >= 5, name);
            for (const auto& [from, to] : arrows)
                QVERIFY2(std::abs(from[0] - geometry.preview.min[0]) < 1e-9 && to[0] > from[0], name);
        }
    }

    void checksFieldsAsOneTypesAndSaysWhyButtonsAreOff() {
        Driver driver;
        driver.window().openFile(driver.copyExample("sphere.toml"));
        driver.awaitGeometry();
        const auto* tree = driver.window().findChild<SetupTree*>()->findChild<QTreeWidget*>();
        for (const char* step : {"Physics", "Fluid", "Boundaries", "Solve"})
            QCOMPARE(tree->findItems(step, Qt::MatchExactly).front()->toolTip(1), toolTipOf("This step is complete."));
        driver.clickStep("Fluid");
        QTest::keyClicks(driver.field("fluid.density"), " mm");
        EVENTUALLY(driver.problemAt("fluid.density").contains("mm"));
        QVERIFY(!driver.document().modified());
        for (const char* name : {"add", "rename", "remove", "boundary", "hide", "pause", "stop"}) {
            const auto* action = driver.window().findChild<QAction*>(name);
            QVERIFY2(!action->isEnabled() && action->toolTip().endsWith('.'), name);
        }
    }

private:
    QTemporaryDir _home;
};

WINDOW_TEST_MAIN(StartTest)
#include "start_test.moc"
