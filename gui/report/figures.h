#pragma once

#include "core/run/saved_run.h"
#include "gui/report/offscreen.h"
#include "gui/views/easel.h"
#include "gui/views/flow_facts.h"
#include "gui/views/layer.h"
#include "gui/views/mesh_data.h"

#include <QCoreApplication>

namespace zonda::gui {

class Pages;
struct Chart;

/// The pictures and plots of a report, drawn by the window's own views.
class Figures {
    Q_DECLARE_TR_FUNCTIONS(Figures)

public:
    static constexpr int pictureWidth = 800;
    static constexpr double sharpness = 2; ///< pixels of the file for each of the layout

    Figures(const SavedRun& run, Pages& pages);

    void addFlow();
    void addGas();
    void addFreeSurface();
    void addBubbles();
    void addSolids();
    void addSpecies();
    void addHeat();
    void addSweeps();
    void addTurbulence();
    void addBoundaryLayer();
    void addPolar();
    void addSpan();
    void addStudy();
    void addHistories();
    void addGeometry();
    void addMesh();
    void addQuality();

private:
    FaceSet facesOf(const std::string& table) const;
    bool isOfType(const std::string& table, const char* type) const;
    std::vector<Vec3> findBody() const;
    void addChart(const Chart& chart, const QString& caption);
    void addPanels();
    void addSurfaceLayer();
    void addSpectrum(std::size_t value);
    /// Of the last state, unless another snapshot is given.
    void show(DisplayOptions options, const QString& caption, double bodyShare,
              const std::shared_ptr<const Snapshot>& other = nullptr);
    /// `bodyShare` is how much of the picture the body fills, or 0 to show the whole model.
    void add(Picture picture, const QString& caption, double bodyShare);

    const SavedRun& _run;
    Pages& _pages;
    MeshData _data;
    Easel _easel;
    FlowFacts _flow;
    OffscreenRenderer _renderer;
    std::vector<Vec3> _body; ///< the points of what the first force monitor measures, if that is small in the domain
};

} // namespace zonda::gui
