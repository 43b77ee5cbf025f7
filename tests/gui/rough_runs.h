#pragma once

#include "core/run/run.h"
#include "tests/gui/controls.h"

// A wizard on a cube, and a quick solution of the case that it makes.

namespace zonda::gui {

/// A closed shell of twelve triangles.
inline QByteArray cubeFile() {
    QByteArray text;
    for (int corner = 0; corner < 8; ++corner)
        text += QString("v %1 %2 %3\n").arg(corner % 2 * 10).arg(corner / 2 % 2 * 10).arg(corner / 4 * 10).toUtf8();
    return text + "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n";
}

inline const Wizard& startOnCube(Driver& driver, const char* action) {
    driver.willChooseFile(driver.write("cube.obj", cubeFile()));
    driver.press(action);
    if (!QTest::qWaitFor([&] { return driver.window().findChild<Wizard*>() != nullptr; }, patience))
        throw std::runtime_error("the wizard did not open");
    return *driver.window().findChild<Wizard*>();
}

/// On a mesh as coarse as will do.
inline std::map<std::string, double> solveRoughly(Driver& driver, double scale = 4) {
    Case source = driver.document().source();
    source.set("mesh.scale", scale);
    source.assign("time.tolerance=1e-3");
    RunObserver silent;
    const Summary summary = runCase(source, {.folder = driver.path("rough").toStdString()}, silent);
    return {summary.values.begin(),
            summary.status == Status::Converged ? summary.values.end() : summary.values.begin()};
}

} // namespace zonda::gui
