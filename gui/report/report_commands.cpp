#include "gui/report/report_commands.h"

#include "core/base/text.h"
#include "gui/document/strings.h"
#include "gui/jobs/workspace.h"
#include "gui/report/trust_panel.h"
#include "gui/shell/actions.h"
#include "gui/shell/banner.h"
#include "gui/shell/message_tabs.h"
#include "gui/shell/window_parts.h"

#include <QDir>
#include <QFileDialog>
#include <QMainWindow>
#include <QMenu>
#include <QProcess>
#include <QToolBar>
#include <QToolButton>

namespace zonda::gui {
namespace {

/// Has `zonda --report` write the report, so that the window stays alive and both give the same file.
class ReportCommand : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ReportCommand)

public:
    explicit ReportCommand(const WindowParts& parts)
        : QObject(&parts.owner), _window(parts.window), _workspace(parts.workspace), _banner(parts.banner),
          _action(Actions::make(parts.window, "report", tr("Write &Report…"), Qt::CTRL | Qt::Key_R,
                                tr("Write the report of the run, as PDF or HTML"))) {
        _action->setIconText(tr("Report"));
        parts.actions.fileMenu->insertAction(parts.actions.exportView, _action);
        parts.actions.toolBar->addAction(_action);
        static_cast<QToolButton*>(parts.actions.toolBar->widgetForAction(_action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        connect(_action, &QAction::triggered, this, &ReportCommand::start);
        connect(&_workspace.solver, &SolverJob::stateChanged, this, &ReportCommand::enable);
        connect(&_workspace.document.results(), &Results::restarted, this, &ReportCommand::enable);
        connect(&_workspace.document.results(), &Results::finished, this, &ReportCommand::enable);
        connect(&_writer, &QProcess::stateChanged, this, &ReportCommand::enable);
        connect(&_writer, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
            if (code == 0 && status == QProcess::NormalExit)
                _banner.tell(Tone::Good, tr("The report is written."), _file);
            else
                tellFailure(QString::fromUtf8(_writer.readAllStandardError()).trimmed());
        });
        connect(&_writer, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                tellFailure(_writer.errorString());
        });
        enable();
    }

    /// A report that was asked for is finished, even if the window closes.
    ~ReportCommand() override {
        _writer.disconnect();
        _writer.waitForFinished();
    }

private:
    void enable() {
        Actions::setUnavailable(*_action, _writer.state() != QProcess::NotRunning ? tr("The report is being written.")
                                          : _workspace.solving() || !_workspace.document.results().summary()
                                              ? tr("A report needs a run that has ended.")
                                              : QString());
    }

    void tellFailure(const QString& reason) { _banner.tell(Tone::Bad, tr("The report could not be written."), reason); }

    QString askForFile() const {
        const QFileInfo source(qt(_workspace.document.source().file()));
        const QStringList filters{tr("PDF documents") + " (*.pdf)", tr("Web pages") + " (*.html)"};
        QFileDialog dialog(&_window, tr("Write Report"), source.path());
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setNameFilters(filters);
        dialog.setDefaultSuffix("pdf");
        dialog.selectFile(source.completeBaseName() + ".pdf");
        connect(&dialog, &QFileDialog::filterSelected,
                [&](const QString& filter) { dialog.setDefaultSuffix(filter == filters[0] ? "pdf" : "html"); });
        return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
    }

    void start() {
        _file = askForFile();
        if (_file.isEmpty())
            return;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LANGUAGE", qt(Text::tr("lang=\"en\"")).section('"', 1, 1));
        _writer.setProcessEnvironment(environment);
        const Case source = _workspace.document.results().source().value_or(Case());
        const QDir programs(QCoreApplication::applicationDirPath());
        _banner.tell(Tone::Neutral, tr("The report is being written."));
        _writer.start(
            programs.filePath(programs.exists("zonda") ? "zonda" : "../bin/zonda"),
            {"--report", qt(source.file()), "--out", qt(_workspace.document.results().folder()), "--to", _file});
    }

    QMainWindow& _window;
    Workspace& _workspace;
    Banner& _banner;
    QAction* _action;
    QProcess _writer;
    QString _file;
};

void addTrustTab(MessageTabs& tabs, const Results& results) {
    auto* panel = new TrustPanel(results);
    tabs.addTab(panel, TrustPanel::tr("How far to trust it"));
    const auto mark = [&tabs, &results, panel] {
        const std::optional<Summary>& summary = results.summary();
        tabs.setTabIcon(tabs.indexOf(panel), summary ? toneIcon(toneOf(summary->verdict())) : QIcon());
    };
    QObject::connect(&results, &Results::restarted, panel, mark);
    QObject::connect(&results, &Results::finished, panel, mark);
}

} // namespace

void installReportCommands(const WindowParts& parts) {
    addTrustTab(parts.messages, parts.workspace.document.results());
    new ReportCommand(parts);
}

} // namespace zonda::gui
