#include "gui/shell/message_tabs.h"

#include "core/run/row_text.h"
#include "gui/document/strings.h"
#include "gui/jobs/workspace.h"

#include <QListWidget>
#include <QPlainTextEdit>
#include <QTime>

namespace zonda::gui {
namespace {

constexpr int mostLogLines = 10000; // run.log has them all

} // namespace

MessageTabs::MessageTabs(Workspace& workspace, QWidget* plots)
    : _document(workspace.document), _log(new QPlainTextEdit), _problems(new QListWidget) {
    _log->setObjectName("log");
    _log->setReadOnly(true);
    _log->setMaximumBlockCount(mostLogLines);
    _log->setFrameShape(QFrame::NoFrame);
    _problems->setObjectName("problemList");
    _problems->setFrameShape(QFrame::NoFrame);
    _problems->setWordWrap(true);
    _problems->setSpacing(2);
    _problems->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addTab(plots, tr("Plots"));
    addTab(_log, tr("Log"));
    addTab(_problems, QString());

    const auto logPlainly = [this](const QString& line) { log(Tone::Neutral, line); };
    connect(&workspace.geometry, &LatestTask::logged, this, logPlainly);
    connect(&workspace.mesher, &LatestTask::logged, this, logPlainly);
    connect(&workspace.solver, &SolverJob::logged, this, logPlainly);
    connect(&_document.results(), &Results::restarted, this, [this] { _rowsLogged = 0; });
    connect(&_document.results(), &Results::rowsAdded, this, &MessageTabs::logRows);
    connect(&_document, &Document::replaced, _log, &QPlainTextEdit::clear);
    connect(&_document, &Document::statusChanged, this, &MessageTabs::listProblems);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(_problems, signal, this, [this](const QListWidgetItem* item) {
            emit problemChosen(item->data(Qt::UserRole).toString().toStdString());
        });
    listProblems();
}

void MessageTabs::log(Tone tone, const QString& line) {
    const QColor colour = tone == Tone::Neutral ? palette().color(QPalette::Text) : toneColour(tone);
    _log->appendHtml(QStringLiteral("<span style='color:%1'>%2</span> <span style='color:%3'>%4</span>")
                         .arg(palette().color(QPalette::Dark).name(), QTime::currentTime().toString(), colour.name(),
                              line.toHtmlEscaped().replace('\n', "<br>")));
}

void MessageTabs::showProblems() {
    setCurrentWidget(_problems);
}

void MessageTabs::logRows() {
    const Results& results = _document.results();
    for (; _rowsLogged < results.rows().size(); ++_rowsLogged) {
        const Row& row = results.rows()[_rowsLogged];
        if (row.step > 0 && worthLogging(results.columns(), row, _rowsLogged ? (&row - 1)->fraction : 0))
            log(Tone::Neutral, qt(describeStep(results.columns(), row)));
    }
}

void MessageTabs::listProblems() {
    _problems->clear();
    for (const Problem& problem : _document.problems()) {
        auto* item =
            new QListWidgetItem(toneIcon(problem.warning ? Tone::Warning : Tone::Bad), describeBriefly(problem));
        item->setData(Qt::UserRole, qt(problem.place.key));
        _problems->addItem(item);
    }
    const int count = _problems->count();
    setTabText(indexOf(_problems), count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
}

} // namespace zonda::gui
