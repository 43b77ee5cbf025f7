#pragma once

#include "core/formats/file_format.h"
#include "gui/document/document.h"
#include "gui/jobs/model_jobs.h"
#include "gui/setup/recipes.h"
#include "gui/shell/theme.h"
#include "gui/views/geometry_view.h"

#include <QDialog>
#include <QElapsedTimer>

class QBoxLayout;
class QComboBox;
class QLabel;
class QLineEdit;
class QStackedWidget;

namespace zonda::gui {

class Canvas;

/// Pages of questions beside a view of the case that the answers make. The first page shows the CAD file's size and the
/// last asks how fine and where to save; a kind of wizard adds those between.
class Wizard : public QDialog {
    Q_OBJECT

public:
    ~Wizard() override;

    /// Once it is accepted: the case that it saved, and whether to run it at once.
    QString caseFile() const;
    bool wantsRun() const { return _wantsRun; }

protected:
    Wizard(const QString& title, const QString& partHelp, const QString& file, QWidget* parent);

    /// What the answers make so far. It may throw an Error, which bars the way on.
    virtual Draft draft(const Part& part, const GeometryPreview& geometry, Fineness fineness) = 0;

    /// Tells what there is to say on the present page, by `note` and `bar`.
    virtual void comment(const Draft& draft, const GeometryPreview& geometry) = 0;

    /// Lets the answers of the first page say what is meant by the file.
    virtual void interpret(Part& /*part*/) const {}

    /// The first page has the part's geometry, for the first time or anew. Returns whether it changed an answer.
    virtual bool partLoaded(const GeometryPreview& /*geometry*/) { return false; }

    /// Why this kind of wizard cannot use the file, if it cannot.
    virtual QString objection(FileKind /*kind*/) const { return {}; }

    /// A click in the view, while it shows the part's own faces.
    virtual void facePicked(int /*face*/) {}

    /// Questions go to the page that was added last. A change of any answer makes the draft anew.
    QWidget* addPage(const QString& title, const QString& help);
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& choices);
    QLineEdit* addField(const char* name, const QString& label, const QString& example);

    /// Shows or hides a question with its label.
    static void offer(QWidget& answer, bool offered);

    bool isOn(const QWidget* page) const;
    void note(Tone tone, const QString& text);

    /// Disables the way on, and says why.
    void bar(const QString& reason, Tone tone = Tone::Neutral);
    void redraft();

    /// In the unit that the part was drawn in; `power` is 2 for an area.
    QString measure(double value, int power = 1) const;

    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    void addQuestion(const char* name, const QString& label, QWidget* answer);
    void addLastPage();
    void turnTo(int page);
    void review();
    void reviewPart();
    void reviewCost(const Draft& draft);
    void finish(bool run);
    Part part() const;

    const QString _file;
    const std::optional<FileProbe> _probe;
    Document _preview;
    GeometryJob _builder{_preview};
    GeometryView _view{_preview};
    std::shared_ptr<const Geometry> _geometry; ///< of the part alone
    std::optional<Draft> _draft;
    QString _draftFault, _geometryFault, _notesText, _barred;
    bool _wantsRun = false;
    QElapsedTimer _building;
    double _buildSeconds = 0; ///< the longest that the geometry took, which a run will take again

    QStackedWidget* _pages;
    Canvas* _canvas;
    QLabel *_steps, *_notes;
    QComboBox *_unit = nullptr, *_fineness = nullptr;
    QLineEdit* _caseFile = nullptr;
    QPushButton *_back, *_next, *_create;
};

/// A wizard as the start page and the menu offer it.
struct WizardKind {
    const char* name; ///< of its action and its icon
    QString title, help;
    Wizard* (*create)(const QString& file, QWidget* parent);
};

/// Every wizard. A physics adds its own here.
std::vector<WizardKind> wizardKinds();

} // namespace zonda::gui
