#pragma once

#include "gui/shell/theme.h"

#include <QTextBrowser>

namespace zonda::gui {

class Results;

Tone toneOf(Verdict verdict);

/// The checks of the last run, the worst first.
class TrustPanel : public QTextBrowser {
    Q_OBJECT

public:
    explicit TrustPanel(const Results& results);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showChecks();

    const Results& _results;
};

} // namespace zonda::gui
