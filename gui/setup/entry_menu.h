#pragma once

#include <QMenu>

namespace zonda {
struct Section;
}

namespace zonda::gui {

class Document;

/// Adds an entry to a section of the case, offering its types if it has any.
class EntryMenu : public QMenu {
    Q_OBJECT

public:
    /// With `onSelection`, the entry gets the selected faces, and only the types that take faces are offered.
    EntryMenu(Document& document, const Section& section, bool onSelection, QWidget* parent);

    /// Opens under the widget, or adds the entry at once if there is nothing to choose.
    void offerBelow(const QWidget& anchor);

signals:
    void added(const std::string& table);

private:
    void fill();
    void add(const std::string& type);

    Document& _document;
    const Section& _section;
    bool _onSelection;
};

} // namespace zonda::gui
