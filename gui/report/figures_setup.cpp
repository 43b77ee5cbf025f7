#include "gui/report/figures.h"

#include "core/case/resolve_layer.h"
#include "core/case/settings_table.h"
#include "gui/document/strings.h"
#include "gui/plots/histogram.h"
#include "gui/report/pages.h"

#include <QPainter>
#include <vtkPolyData.h>

// Those of a report's figures that show the domain and its mesh.

namespace zonda::gui {

void Figures::addGeometry() {
    if (isPanelFlow(_run.source) || isLayerAlone(_run.source))
        return;
    constexpr std::array<QRgb, 6> colours{0x2ba36b, 0x8e5cc9, 0x17b3c1, 0xd667a8, 0x9c6b3f, 0x8aa32b};
    const Skin& skin = _data.skin();
    Picture picture{.flat = skin.flat()};
    if (skin.flat())
        picture.drawings.push_back({.data = _data.sheet(), .colour = QColor(0xd5e3f2), .lit = false});
    picture.drawings.push_back(_data.outline());
    FaceSet walls = skin.all();
    const auto paint = [&](const FaceSet& faces, QColor colour, const QString& label) {
        picture.legend.push_back({colour, label});
        for (const int face : faces) {
            colour.setAlphaF(skin.flat() || skin.inner().contains(face) || _flow.bodies.contains(face) ? 1
                             : walls.contains(face)                                                    ? 0.15F
                                                                                                       : 0.4F);
            picture.drawings.push_back(
                {.data = skin.surfaces({face}), .colour = colour, .lineWidth = 4, .lit = !skin.flat()});
        }
    };
    std::size_t others = 0;
    for (const std::string section : {"support", "load", "body"}) {
        for (const std::string& name : _run.source.entries(section)) {
            const FaceSet faces = facesOf(fullKey(section, name));
            std::erase_if(walls, [&](int face) { return faces.contains(face); });
            paint(faces, colours.at(others++ % colours.size()), qt(name));
        }
    }
    FaceSet elastic = walls;
    std::erase_if(elastic, [&](int face) { return !_flow.solidsAlone && !_flow.wetted.contains(face); });
    for (const std::string& name :
         _run.source.has("heat") ? _run.source.entries("boundary") : std::vector<std::string>())
        for (const int face : facesOf("boundary." + name))
            elastic.erase(face);
    std::erase_if(walls, [&](int face) { return elastic.contains(face); });
    if (!elastic.empty())
        paint(elastic, 0xd9a05b, _run.source.has("structure") ? tr("elastic solid") : tr("solid"));
    // Where two boundaries name one face, the one with fewer faces takes it.
    std::vector<std::string> names = _run.source.entries("boundary");
    std::ranges::stable_sort(names, {}, [&](const auto& name) { return facesOf("boundary." + name).size(); });
    for (const std::string& name : names) {
        const std::string table = "boundary." + name;
        FaceSet faces = facesOf(table);
        std::erase_if(faces, [&](int face) { return !walls.contains(face); });
        std::erase_if(walls, [&](int face) { return faces.contains(face); });
        if (faces.empty())
            continue;
        paint(faces,
              isOfType(table, "inlet")    ? 0x1e78d6
              : isOfType(table, "outlet") ? 0xe0483c
                                          : colours.at(others++ % colours.size()),
              qt(name));
    }
    if (!walls.empty())
        paint(walls, 0x7d8894, _run.mesh->axisymmetric ? tr("axis, and walls at rest") : tr("walls at rest"));
    add(std::move(picture), tr("The domain, with its faces coloured by their conditions."), 0);
}

void Figures::addMesh() {
    const Skin& skin = _data.skin();
    const bool flat = skin.flat();
    Drawing cells{.data = flat ? _data.sheet() : skin.surfaces(skin.all()),
                  .colour = QColor(0xd5e3f2),
                  .lineWidth = 0.5,
                  .lit = !flat,
                  .edges = true,
                  .fromInside = !flat && !_flow.solidsAlone};
    add({.drawings = {cells, _data.outline()}, .flat = flat}, flat ? tr("The mesh.") : tr("The mesh on the surfaces."),
        0);
    if (!_body.empty())
        add({.drawings = {cells, _data.outline()}, .flat = flat}, tr("The mesh near the body."), flat ? 0.45 : 0.8);
}

void Figures::addQuality() {
    const QSizeF each(pictureWidth / double{qualityMeasures.size()}, 170);
    QImage image((QSizeF(pictureWidth, each.height()) * sharpness).toSize(), QImage::Format_RGB32);
    image.setDevicePixelRatio(sharpness);
    image.fill(Qt::white);
    QPainter painter(&image);
    for (const QualityMeasure measure : qualityMeasures) {
        paintHistogram(painter, QRectF({}, each).adjusted(10, 4, -10, -4),
                       histogramOf(cellQuality(_data.mesh(), measure), measure), QPalette());
        painter.translate(each.width(), 0);
    }
    painter.end();
    _pages.figure(image, tr("Quality of the cells. Their number is on a logarithmic scale, and poor ones are red."));
}

} // namespace zonda::gui
