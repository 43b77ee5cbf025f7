#include "app/report_main.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/run/threads.h"
#include "gui/shell/application.h"
#include "gui/shell/desktop.h"
#include "translations/translations.h"

#include <iostream>

namespace {

using zonda::Text;

constexpr int badInput = static_cast<int>(zonda::Failure::BadInput);

/// Answers what needs no display, which Qt would abort without. Returns the exit code if there is nothing more to do.
std::optional<int> answerWithoutWindow(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    zonda::installTranslations();
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const std::string usage =
        Text::tr("Usage: zonda [CASE, GEOMETRY or RESULTS FOLDER]\nOpens Zonda's window. To work without one, "
                 "use zonda-cli.")
            .str() +
        "\n\n" + Text::tr("Usage: zonda --report CASE [--out DIR] --to FILE").str() + '\n' +
        Text::tr("Writes the report of the run in DIR, as .pdf or .html. It needs no display.").str();
    if (arguments.contains("--help") || arguments.contains("-h")) {
        std::cout << usage << '\n';
        return 0;
    }
    if (arguments.contains("--version")) {
        std::cout << "zonda " ZONDA_VERSION "\n";
        return 0;
    }
    if (arguments.size() > 1 || arguments.value(0).startsWith('-')) {
        std::cerr << usage << '\n';
        return badInput;
    }
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        std::cerr << Text::tr(
                         "There is no display to open the window on. Start Zonda from a desktop, or use zonda-cli.")
                         .str()
                  << '\n';
        return badInput;
    }
    return std::nullopt;
}

} // namespace

int main(int argc, char** argv) {
    zonda::tuneRuntimes(argv);
    if (std::any_of(argv + 1, argv + argc, [](std::string_view word) { return word.starts_with("--report"); }))
        return zonda::runReport(argc, argv);
    if (const std::optional<int> exitCode = answerWithoutWindow(argc, argv))
        return *exitCode;

    const zonda::gui::Application application(argc, argv);
    QCoreApplication::setApplicationVersion(ZONDA_VERSION);
    const zonda::gui::Desktop desktop(QCoreApplication::arguments().value(1));
    return QApplication::exec();
}
