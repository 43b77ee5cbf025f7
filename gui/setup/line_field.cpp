#include "gui/setup/line_field.h"

#include <QKeyEvent>

namespace zonda::gui {

LineField::LineField(QWidget* parent) : QLineEdit(parent) {
    setMinimumWidth(40);
    connect(this, &QLineEdit::editingFinished, this, &LineField::finish);
}

void LineField::display(const QString& text) {
    if (text == this->text())
        return;
    setText(text);
    setCursorPosition(0);
}

void LineField::finish() {
    if (!isModified())
        return;
    setModified(false);
    emit committed();
}

void LineField::finishAllIn(const QWidget& window) {
    for (LineField* field : window.findChildren<LineField*>())
        if (field->isModified())
            return field->finish();
}

bool LineField::event(QEvent* event) {
    // With nothing being typed, Undo and Redo are the document's.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    return QLineEdit::event(event);
}

} // namespace zonda::gui
