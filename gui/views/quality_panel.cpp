#include "gui/views/quality_panel.h"

#include "gui/document/strings.h"
#include "gui/jobs/workspace.h"
#include "gui/plots/histogram.h"
#include "gui/shell/actions.h"
#include "gui/shell/message_tabs.h"
#include "gui/shell/window_parts.h"
#include "gui/views/viewport.h"

#include <QAction>
#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QStackedWidget>
#include <QTreeWidget>

namespace zonda::gui {
namespace {

class HistogramWidget : public QWidget {
public:
    void display(QualityHistogram histogram) {
        _histogram = std::move(histogram);
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        QFont small = font();
        small.setPointSizeF(0.88 * small.pointSizeF());
        painter.setFont(small);
        if (!_histogram.counts.empty())
            paintHistogram(painter, rect(), _histogram, palette());
    }

private:
    QualityHistogram _histogram;
};

class QualityPanel : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(QualityPanel)

public:
    QualityPanel(Document& document, Viewport& viewport)
        : _document(document), _viewport(viewport), _walls(new QTreeWidget) {
        setObjectName("quality");
        auto* absence = new QLabel(tr("Once there is a mesh, the quality of its cells is shown here."));
        absence->setObjectName("hint");
        absence->setAlignment(Qt::AlignCenter);
        addWidget(absence);
        addWidget(new QWidget);
        auto* grid = new QGridLayout(widget(1));
        grid->setContentsMargins(6, 4, 0, 2);
        grid->setVerticalSpacing(0);
        grid->setRowStretch(0, 1);
        for (const QualityMeasure measure : qualityMeasures)
            addMeasure(*grid, measure);
        _walls->setObjectName("coverage");
        _walls->setHeaderLabels({tr("Wall"), tr("Layers")});
        _walls->setRootIsDecorated(false);
        _walls->setFrameShape(QFrame::NoFrame);
        _walls->setFixedWidth(180);
        _walls->setTextElideMode(Qt::ElideLeft);
        _walls->header()->setStretchLastSection(false);
        _walls->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        _walls->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
        grid->addWidget(_walls, 0, grid->columnCount(), 2, 1);
        connect(&document, &Document::meshChanged, this, &QualityPanel::measureMesh);
    }

protected:
    void showEvent(QShowEvent*) override { measureMesh(); }

private:
    void addMeasure(QGridLayout& grid, QualityMeasure measure) {
        const int column = static_cast<int>(_histograms.size());
        _histograms.push_back(new HistogramWidget);
        _histograms.back()->setToolTip(toolTipOf(qt(scaleOf(measure).help)));
        auto* box = new QCheckBox(tr("Show the worst"));
        box->setObjectName(scaleOf(measure).name);
        grid.addWidget(_histograms.back(), 0, column);
        grid.addWidget(box, 1, column, Qt::AlignHCenter);
        grid.setColumnStretch(column, 1);
        connect(box, &QCheckBox::clicked, this, [this, box, measure](bool on) {
            for (QCheckBox* other : findChildren<QCheckBox*>())
                other->setChecked(on && other == box);
            _viewport.meshView().setWorst(on ? std::optional(measure) : std::nullopt);
            _viewport.setMode(Viewport::Mode::Mesh);
        });
    }

    /// Only while it is seen, since a run wants every core.
    void measureMesh() {
        const std::shared_ptr<const Mesh> mesh = _document.mesh();
        if (mesh && mesh == _measured.lock())
            return;
        _task.cancel();
        _measured.reset();
        setCurrentIndex(0);
        if (!mesh || !isVisible())
            return;
        _measured = mesh;
        _task.start([this, mesh](Progress&) {
            std::vector<QualityHistogram> histograms(qualityMeasures.size());
            std::ranges::transform(qualityMeasures, histograms.begin(), [&](QualityMeasure measure) {
                return histogramOf(cellQuality(*mesh, measure), measure);
            });
            return [this, histograms, walls = coverageOfWalls(*mesh)] { display(histograms, walls); };
        });
    }

    void display(const std::vector<QualityHistogram>& histograms, const std::vector<WallCoverage>& walls) {
        for (std::size_t i = 0; i < histograms.size(); ++i)
            _histograms[i]->display(histograms[i]);
        _walls->clear();
        for (const WallCoverage& wall : walls) {
            auto* item = new QTreeWidgetItem(_walls, {qt(wall.name), percent(wall.covered)});
            if (wall.covered < goodLayerCoverage)
                item->setForeground(1, toneColour(Tone::Warning));
            const QString tip = tr("%1 of %2 has all its layers; on %3 they are thinned to under half.")
                                    .arg(percent(wall.covered), qt(wall.name), percent(wall.thinned));
            for (const int column : {0, 1})
                item->setToolTip(column, toolTipOf(tip));
        }
        _walls->setVisible(!walls.empty());
        setCurrentIndex(1);
    }

    Document& _document;
    Viewport& _viewport;
    std::vector<HistogramWidget*> _histograms;
    QTreeWidget* _walls;
    std::weak_ptr<const Mesh> _measured;
    LatestTask _task;
};

} // namespace

void installQualityPanel(const WindowParts& parts) {
    auto* panel = new QualityPanel(parts.workspace.document, parts.viewport);
    parts.messages.addTab(panel, QualityPanel::tr("Mesh quality"));
    QObject::connect(parts.actions.mesh, &QAction::triggered, panel,
                     [&tabs = parts.messages, panel] { tabs.setCurrentWidget(panel); });
}

} // namespace zonda::gui
