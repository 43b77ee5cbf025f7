#include "core/base/files.h"
#include "core/run/run.h"
#include "gui/plots/plot.h"
#include "gui/views/canvas.h"
#include "gui/views/viewport.h"
#include "tests/core/expect.h"
#include "tests/gui/driver.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QGraphicsView>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>
#include <QXmlStreamReader>
#include <vtkPolyData.h>

using namespace zonda;
using namespace zonda::gui;

namespace {

// The upper half of a channel, started at its exact flow: u = 1 - y², p = 2 (2 - x).
constexpr const char* channel = R"toml(format = 1
shape = [{ name = "box", type = "rectangle", min = [0, 0], max = [2, 1] }]
mesh = { divisions = [16, 16], cells = "tensor" }
fluid = { density = 1, viscosity = 1 }
flow = {}
boundary.in = { on = ["box.xmin"], type = "inlet", velocity = ["1 - y^2", 0] }
boundary.out = { on = ["box.xmax"], type = "outlet" }
boundary.middle = { on = ["box.ymin"], type = "slip" }
monitor.drag = { type = "force", on = ["box.ymax"] }
)toml";
constexpr const char* inTime = "time = { end = 0.03, step = 0.01 }\noutput.every = 0.01\n";

/// Runs the case as the command line would, and gives its file.
QString solved(const Driver& user, const QByteArray& text) {
    const std::filesystem::path file = user.write("channel.toml", text).toStdString();
    RunObserver quiet;
    runCase(Case::load(file), {defaultResultsFolder(file), 1}, quiet);
    return user.path("channel.toml");
}

ResultsView& viewOf(const Driver& user) {
    return user.viewport().resultsView();
}

void awaitPicture(const Driver& user) {
    EVENTUALLY(viewOf(user).drawn() && !viewOf(user).busy());
}

void tick(Driver& user, const char* name) {
    auto* box = user.window().findChild<QCheckBox*>(name);
    QVERIFY2(box && box->isVisible() && box->isEnabled(), name);
    QTest::keyClick(box, Qt::Key_Space);
    awaitPicture(user);
}

void enter(Driver& user, const char* name, const QString& text) {
    auto* field = user.window().findChild<QLineEdit*>(name);
    field->selectAll();
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
    awaitPicture(user);
}

void pick(Driver& user, const char* name, int index) {
    auto* box = user.window().findChild<QComboBox*>(name);
    QVERIFY(index >= 0);
    box->showPopup();
    box->view()->setCurrentIndex(box->model()->index(index, 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
    awaitPicture(user);
}

void colourBy(Driver& user, const char* field) {
    pick(user, "colourBy", user.window().findChild<QComboBox*>("colourBy")->findData(field));
}

ColourScale scaleOf(const Canvas& canvas) {
    return canvas.scene().picture().drawings.at(1).scale.value_or(ColourScale());
}

void drag(QWidget& widget, const QPointF& from, const QPointF& to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from.toPoint());
    QTest::mouseMove(&widget, to.toPoint());
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to.toPoint());
}

/// Answers the question of size and then that of the file, and waits for the outcome.
void exportAs(Driver& user, const char* action, const QString& path) {
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, [&] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            poll.stop();
            dialog->findChild<QSpinBox*>("width")->setValue(1301);
            dialog->findChild<QSpinBox*>("height")->setValue(703);
            dialog->accept();
        }
    });
    poll.start(5);
    user.willChooseFile(path);
    user.press(action);
    EVENTUALLY(!user.bannerText().isEmpty());
}

QByteArray bytesOf(const QString& file) {
    return QByteArray::fromStdString(readBytes(file.toStdString(), 1 << 24));
}

} // namespace

class ResultsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void opensTheResultsOfACaseOrAFolder() {
        Driver user;
        const QString file = solved(user, channel);
        for (const QString& chosen : {file, user.path("channel-results/"), user.path("channel-results/case.toml")}) {
            user.document().reset(Case());
            user.window().openFile(chosen);
            awaitPicture(user);
            QVERIFY(user.canvas().scene().picture().caption.startsWith("Converged"));
            QCOMPARE(user.document().resultsFreshness(), Freshness::Fresh);
            QCOMPARE(user.document().name(), chosen.endsWith("case.toml") ? "case.toml" : "channel.toml");
        }
        user.write("channel.toml", QByteArray(channel).replace("density = 1", "density = 2"));
        user.window().openFile(file);
        EVENTUALLY(user.canvas().scene().picture().caption.contains("Out of date"));

        user.write("channel-results/monitors.csv", "step;time");
        user.window().openFile(file);
        EVENTUALLY(user.bannerText().contains("monitors.csv"));
        QVERIFY(!user.document().results().snapshot());
        user.window().openFile(user.path(""));
        EVENTUALLY(user.bannerText().contains("holds no results"));
    }

    void readsValuesOffTheFlow() {
        Driver user;
        user.window().openFile(solved(user, channel));
        awaitPicture(user);
        const Picture& picture = user.canvas().scene().picture();
        const auto probed = [&](const QString& label) {
            return picture.markers.empty()
                       ? -99
                       : picture.markers.back().label.section(label + " = ", 1).section(' ', 0, 0).toDouble();
        };
        colourBy(user, "vorticity");
        tick(user, "mirror");
        for (const double y : {0.5, -0.5}) {
            user.clickAt({0.7, y});
            awaitPicture(user);
            EXPECT_NEAR(probed("Speed"), 0.75, 0.02);
            EXPECT_NEAR(probed("Vorticity"), 2 * y, 0.03);
        }
        user.clickAt({2.2, 0.5});
        awaitPicture(user);
        QVERIFY(picture.markers.empty());

        colourBy(user, "wall-shear");
        tick(user, "plotLine");
        for (const char* y : {"line1", "line4"})
            enter(user, y, "1,0");
        const QList<QPointF> shear = user.window().findChild<Plot*>("line")->curves().at(0).points;
        QVERIFY(shear.size() > 16);
        EXPECT_NEAR(shear[shear.size() / 3].y(), 2, 0.03);

        colourBy(user, "cp"); // of the mean speed, 2/3
        const QList<QPointF> cp = viewOf(user).profile().points;
        EXPECT_NEAR(cp[cp.size() / 4].y() - cp[cp.size() / 2].y(), 9 * (cp[cp.size() / 2].x() - cp[cp.size() / 4].x()),
                    0.1);
    }

    void fixesTheRangeAndMovesTheSeeds() {
        Driver user;
        user.window().openFile(solved(user, channel));
        awaitPicture(user);
        enter(user, "rangeLow", "1");
        for (const char* text : {"2.5", "0.5", "two", "1,500"}) {
            enter(user, "rangeHigh", text);
            QVERIFY(scaleOf(user.canvas()).low == 1 && scaleOf(user.canvas()).high == 2.5);
        }
        QVERIFY(scaleOf(user.canvas()).valuesBelow && scaleOf(user.canvas()).valuesAbove);

        tick(user, "seeds");
        const Scene& scene = user.canvas().scene();
        drag(user.canvas(), scene.project(scene.picture().markers.at(0).place), scene.project({0.2, 0.6}));
        awaitPicture(user);
        EXPECT_NEAR(scene.picture().drawings.back().data->GetBounds()[2], 0.6, 0.05);
    }

    void playsTheSavedTimesInTwoViews() {
        Driver user;
        user.window().openFile(user.write("channel.toml", QByteArray(channel) + inTime));
        user.press("run");
        user.awaitEndOfRun();
        auto* slider = user.window().findChild<QSlider*>("time");
        EVENTUALLY(slider->isVisible());
        user.press("side-by-side");
        const ResultsView* second = user.viewport().secondView();
        QTest::keyClick(slider, Qt::Key_Left);
        EVENTUALLY(viewOf(user).drawn()->step == 2 && second->drawn() && second->drawn()->step == 2);

        pick(user, "side", 1);
        colourBy(user, "q");
        const Canvas& right = *user.viewport().secondCanvas();
        EVENTUALLY(scaleOf(right).title.startsWith("Q"));
        QCOMPARE(scaleOf(user.canvas()).title, "Pressure [Pa]");
        drag(user.canvas(), {100, 100}, {160, 120});
        QVERIFY(right.scene().pose().focus == user.canvas().scene().pose().focus && !right.scene().pose().fitted);

        const double high = scaleOf(user.canvas()).high;
        QSet<int> steps;
        connect(&viewOf(user), &View::changed, slider, [&] { steps << viewOf(user).drawn()->step; });
        user.press("play");
        EVENTUALLY(steps.size() == 4);
        QCOMPARE(scaleOf(user.canvas()).high, high);
        viewOf(user).disconnect(slider);
    }

    void zoomsAndReadsAPlot() {
        Plot plot(Plot::Scale::Linear, "title");
        Curve curve{"=<b>\"a\",", {}};
        for (int i = 0; i <= 100000; ++i)
            curve.points.emplace_back(i, 0.5 * i);
        plot.setCurves({curve}, "step", true);
        plot.resize(600, 300);
        plot.show();
        QVERIFY(QTest::qWaitForWindowExposed(&plot, patience));
        QWidget* area = plot.findChild<QGraphicsView*>()->viewport();
        const auto stepAt = [&](int x) {
            QMouseEvent move(QEvent::MouseMove, QPointF(x, 150), QPointF(), Qt::NoButton, {}, {});
            QApplication::sendEvent(area, &move);
            return plot.findChild<QLabel*>("readOut")->text().section('\n', 0, 0).section(' ', 1).toDouble();
        };
        const double middle = stepAt(300), width = stepAt(400) - middle;
        QVERIFY(width > 1e4);
        QVERIFY(plot.findChild<QLabel*>("readOut")->text().endsWith(curve.name + ": " +
                                                                    QString::number((middle + width) / 2, 'g', 7)));
        QWheelEvent wheel({300, 150}, {}, {}, {0, 1200}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(area, &wheel);
        EXPECT_NEAR(stepAt(300), middle, 0.02 * width);
        EXPECT_NEAR(stepAt(400) - stepAt(300), width / std::pow(1.25, 10), 0.02 * width);
        QTest::mouseDClick(area, Qt::LeftButton);
        EXPECT_NEAR(stepAt(400) - stepAt(300), width, 0.05 * width);

        QVERIFY(plot.exported("csv").startsWith("\"step\",\"'=<b>\"\"a\"\",\"\n0,0\n1,0.5\n"));
        QXmlStreamReader svg(plot.exported("svg"));
        QString words;
        while (!svg.atEnd())
            words += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString();
        QVERIFY(!svg.hasError() && words.contains(curve.name));
    }

    void exportsPlotsPicturesAndAnimations() {
        Driver user;
        user.window().openFile(solved(user, QByteArray(channel) + inTime));
        awaitPicture(user);
        const auto exportPlot = [&](const char* format, const QString& name) {
            user.willChooseFile(user.path(name));
            user.window().findChild<Plot*>("monitors")->findChild<QAction*>(format)->trigger();
        };
        exportPlot("csv", "plot");
        QVERIFY(bytesOf(user.path("plot.csv")).startsWith("\"Time [s]\",\"drag.fx [N/m]\""));
        exportPlot("png", "plot");
        QCOMPARE(QImage(user.path("plot.png")).size(), QSize(1600, 900));
        exportPlot("svg", "plot.csv/plot");
        QVERIFY(user.bannerText().contains("cannot be written"));

        exportAs(user, "largePicture", user.path("large"));
        const QImage large(user.path("large.png"));
        QCOMPARE(large.size(), QSize(1301, 703));
        QVERIFY(large.pixelColor(650, 330).saturation() > 80);
        exportAs(user, "largePicture", user.path("plot.csv/large"));
        QVERIFY(user.bannerText().contains("cannot be written"));

        const QByteArray path = qgetenv("PATH");
        const auto restore = qScopeGuard([&] { qputenv("PATH", path); });
        qputenv("PATH", user.path("").toLocal8Bit());
        exportAs(user, "animation", user.path("frames"));
        QCOMPARE(QDir(user.path("frames")).entryList(QDir::Files).size(), 4);
        QVERIFY(changedShare(QImage(user.path("frames/frame-000000.png")),
                             QImage(user.path("frames/frame-000003.png"))) > 0.01);

        // A stand-in for ffmpeg, whose video is the list of the frames.
        QFile::setPermissions(user.write("ffmpeg", "#!/bin/sh\necho *.png > video.mp4\n"),
                              QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        exportAs(user, "animation", user.path("-a $(b); 100%"));
        QVERIFY(bytesOf(user.path("-a $(b); 100%.mp4")).endsWith("frame-000003.png\n"));
        user.write("ffmpeg", "#!/bin/sh\necho no encoder\nexit 1\n");
        exportAs(user, "animation", user.path("failed"));
        QVERIFY(user.bannerText().contains("no encoder") && !QFile::exists(user.path("failed.mp4")));
    }
};

WINDOW_TEST_MAIN(ResultsWindowTest)
#include "results_window_test.moc"
