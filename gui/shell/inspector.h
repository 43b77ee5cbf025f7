#pragma once

#include <QStackedWidget>

class QScrollArea;

namespace zonda::gui {

class Document;
class ValuesTable;
class Viewport;
struct Step;

/// The panel beside the view: the form of the current step, or the values and display options of the results.
class Inspector : public QStackedWidget {
    Q_OBJECT

public:
    Inspector(Document& document, Viewport& viewport);

    ValuesTable& values() const { return *_values; }
    void showStep(const Step& step);
    void focusField(const std::string& key);

signals:
    void entryAdded(const std::string& table);

private:
    Document& _document;
    QScrollArea* _formArea;
    QWidget* _resultsPage;
    ValuesTable* _values;
};

} // namespace zonda::gui
