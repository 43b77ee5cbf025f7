// How long the window is deaf while it solves on a million cells, and what its live views cost the solver.
// Usage, on a display: window-benchmark [STEPS]

#include "core/run/run.h"
#include "gui/document/strings.h"
#include "gui/views/canvas.h"
#include "gui/views/viewport.h"
#include "tests/gui/driver.h"

#include <QElapsedTimer>
#include <fmt/core.h>

using namespace zonda;
using namespace zonda::gui;

namespace {

constexpr auto duct = R"(format = 1
shape = [{name = 'duct', type = 'box', min = [0, 0, 0], max = [3, 1, 1]}]
mesh = {divisions = [105, 40, 40]}
fluid = {density = 1, viscosity = 0.005}
flow = {}
time = {step = 0.02, end = %1}
boundary.in = {on = ['duct.xmin'], type = 'inlet', velocity = ['min(t, 1)', '0.3*sin(6*t)*sin(pi*z)', 0]}
boundary.out = {on = ['duct.xmax'], type = 'outlet'}
monitor.floor = {type = 'force', on = ['duct.ymin']}
)";

/// Times every event of the interface thread. Painting is kept apart, since the graphics driver decides its cost.
class TimedApplication : public Application {
public:
    using Application::Application;

    bool notify(QObject* receiver, QEvent* event) override {
        const QEvent::Type type = event->type();
        const bool paints = type == QEvent::UpdateRequest || type == QEvent::Paint || type == QEvent::Expose;
        if (QThread::currentThread() != thread() || _painting || (_busy && !paints))
            return Application::notify(receiver, event);
        bool handled = false;
        const auto handle = [&] { handled = Application::notify(receiver, event); };
        if (paints) {
            _painting = true;
            _painted += paintings.emplace_back(millisecondsOf(handle));
            _painting = false;
        } else {
            _busy = true;
            time(answers, handle);
            _busy = false;
        }
        return handled;
    }

    /// Leaves out any painting that the work sets off.
    void time(std::vector<double>& milliseconds, const std::function<void()>& work) const {
        const double before = _painted, whole = millisecondsOf(work);
        milliseconds.push_back(whole - (_painted - before));
    }

    std::vector<double> answers, paintings, commands;

private:
    static double millisecondsOf(const std::function<void()>& work) {
        QElapsedTimer clock;
        clock.start();
        work();
        return 1e-6 * static_cast<double>(clock.nsecsElapsed());
    }

    bool _busy = false, _painting = false;
    double _painted = 0;
};

void print(const char* what, std::vector<double> milliseconds) {
    std::ranges::sort(milliseconds);
    fmt::print("  {}: {}, median {:.1f} ms, longest {:.0f} ms\n", what, milliseconds.size(),
               milliseconds.at(milliseconds.size() / 2), milliseconds.back());
}

void waitUntil(const std::function<bool()>& done) {
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// What a user might do while waiting.
std::vector<std::function<void()>> errands(Driver& user) {
    ResultsView& view = user.viewport().resultsView();
    const auto change = [&view](const std::function<void(DisplayOptions&)>& edit) {
        return [&view, edit] {
            DisplayOptions options = view.options();
            edit(options);
            view.setOptions(options);
        };
    };
    return {change([](DisplayOptions& options) { options.field = "velocity"; }),
            [&] { view.probe(user.canvas().scene().rayThrough(user.canvas().rect().center())); },
            [&] { user.clickStep("Fluid"); },
            [&] { user.clickStep("in"); },
            [&] { user.viewport().setMode(Viewport::Mode::Mesh); },
            [&] { user.clickStep("Results"); },
            change([](DisplayOptions& options) { options.planePosition = 0.3; }),
            [&] { user.canvas().lookFrom(Viewpoint::AlongZ); },
            change([](DisplayOptions& options) { options.field = "vorticity"; }),
            [&] { user.canvas().lookFrom(Viewpoint::Oblique); },
            [&] { user.document().edit({}, [](Case& source) { source.set("title", "edited"); }); },
            [&] { user.document().undoStack().undo(); }};
}

/// Returns the seconds of solving.
double solveInWindow(TimedApplication& application, Driver& user, int threads, bool interacting) {
    const std::vector<std::function<void()>> tasks = errands(user);
    QTimer pace;
    QObject::connect(&pace, &QTimer::timeout, [&] {
        if (user.document().results().snapshot())
            application.time(application.commands, tasks.at(application.commands.size() % tasks.size()));
    });
    if (interacting)
        pace.start(1500);
    application.answers = application.paintings = application.commands = {};
    user.solver().start({.folder = toPath(user.path("results")), .threads = threads});
    waitUntil([&] { return user.solver().state() == SolverJob::State::Idle; });
    print("events", application.answers);
    print("paintings", application.paintings);
    if (interacting)
        print("commands among the events", application.commands);
    return user.document().results().summary().value_or(Summary()).solveSeconds;
}

} // namespace

int main(int argc, char** argv) {
    tuneRuntimes(argv);
    TimedApplication application(argc, argv);
    const int steps = QCoreApplication::arguments().value(1, "120").toInt();
    Driver user;
    user.window().openFile(user.write("duct.toml", QString(duct).arg(0.02 * steps).toUtf8()));
    user.awaitGeometry();
    user.press("mesh");
    waitUntil([&] { return user.document().mesh() && !user.canvas().scene().picture().drawings.empty(); });
    fmt::print("{} cells, {} steps, {} processors\n", user.document().mesh()->cellCount(), steps, defaultThreadCount());

    for (const int threads : {std::max(1, defaultThreadCount() - 1), defaultThreadCount()}) {
        RunObserver silent;
        const RunOptions options{toPath(user.path("plain")), threads, false, user.document().mesh()};
        const double alone = runCase(user.document().source(), options, silent).solveSeconds;
        fmt::print("Solver threads: {}. With live views:\n", threads);
        const double watched = solveInWindow(application, user, threads, false);
        fmt::print("  solving took {:.1f} s, and {:.1f} s with no views: {:+.1f}%\n", watched, alone,
                   100 * (watched / alone - 1));
    }
    fmt::print("Solver threads: {}. With a command every 1.5 s:\n", defaultThreadCount());
    solveInWindow(application, user, 0, true);

    user.press("run");
    waitUntil([&] { return !user.document().results().summary() && user.document().results().rows().size() > 3; });
    QElapsedTimer clock;
    clock.start();
    user.press("stop");
    waitUntil([&] { return user.solver().state() == SolverJob::State::Idle; });
    fmt::print("Stop ended the run, with its checkpoint and fields written, in {} ms\n", clock.elapsed());
}
