#pragma once

#include <QLineEdit>

namespace zonda::gui {

/// A line of text that reports once when the user has finished changing it.
class LineField : public QLineEdit {
    Q_OBJECT

public:
    explicit LineField(QWidget* parent = nullptr);

    /// Shows the text from its start.
    void display(const QString& text);

    /// Reports what has been typed, if anything. Buttons and shortcuts take no focus, so commands call this first.
    void finish();
    static void finishAllIn(const QWidget& window);

signals:
    void committed();

protected:
    bool event(QEvent* event) override;
};

} // namespace zonda::gui
