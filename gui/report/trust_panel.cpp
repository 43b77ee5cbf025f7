#include "gui/report/trust_panel.h"

#include "gui/document/results.h"
#include "gui/document/strings.h"
#include "gui/shell/theme.h"

#include <QEvent>

namespace zonda::gui {

TrustPanel::TrustPanel(const Results& results) : _results(results) {
    setFrameShape(QFrame::NoFrame);
    setPlaceholderText(tr("When a run ends, it is judged here."));
    connect(&results, &Results::restarted, this, &TrustPanel::showChecks);
    connect(&results, &Results::finished, this, &TrustPanel::showChecks);
}

void TrustPanel::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        showChecks();
}

void TrustPanel::showChecks() {
    const std::optional<Summary>& summary = _results.summary();
    if (!summary)
        return clear();
    std::vector<TrustCheck> checks = summary->checks;
    std::ranges::stable_sort(checks, std::greater(), &TrustCheck::verdict);
    QString rows;
    for (const TrustCheck& check : checks)
        rows += QStringLiteral("<tr><td><b style='color:%1'>%2</b></td><td style='white-space:nowrap'><b>%3</b></td>"
                               "<td>%4</td></tr>")
                    .arg(toneColour(toneOf(check.verdict)).name(), qt(verdictLabel(check.verdict)),
                         qt(check.title).toHtmlEscaped(), qt(check.message()).toHtmlEscaped());
    setHtml("<table cellpadding='4' cellspacing='0'>" + rows + "</table>");
}

Tone toneOf(Verdict verdict) {
    return verdict == Verdict::Good ? Tone::Good : verdict == Verdict::Caution ? Tone::Warning : Tone::Bad;
}

} // namespace zonda::gui
