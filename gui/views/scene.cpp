#include "gui/views/scene.h"

#include <vtkActor.h>
#include <vtkAutoInit.h>
#include <vtkBoundingBox.h>
#include <vtkCamera.h>
#include <vtkLightKit.h>
#include <vtkLookupTable.h>
#include <vtkNew.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

#include <algorithm>

VTK_MODULE_INIT(vtkRenderingOpenGL2)

namespace zonda::gui {
namespace {

constexpr double degreesPerPixel = 0.4;
constexpr double cameraDistance = 3; // in diagonals of the model

vtkSmartPointer<vtkLookupTable> lookupTable(const ColourScale& scale) {
    constexpr int count = 256;
    auto table = vtkSmartPointer<vtkLookupTable>::New();
    table->SetNumberOfTableValues(count);
    for (int i = 0; i < count; ++i) {
        const QColor colour = scale.colourAt(i / (count - 1.0));
        table->SetTableValue(i, colour.redF(), colour.greenF(), colour.blueF());
    }
    table->SetNanColor(0.8, 0.82, 0.85, 1);
    return table;
}

void dress(vtkActor& actor, const Drawing& drawing, bool dark, double pixelRatio) {
    vtkMapper* mapper = actor.GetMapper();
    if (mapper->GetInputDataObject(0, 0) != drawing.data)
        mapper->SetInputDataObject(drawing.data);
    mapper->SetScalarVisibility(drawing.scale.has_value());
    if (drawing.scale) {
        mapper->SetLookupTable(lookupTable(*drawing.scale));
        mapper->SetScalarRange(drawing.scale->low, drawing.scale->high);
        mapper->InterpolateScalarsBeforeMappingOn();
    }
    vtkProperty* look = actor.GetProperty();
    const QColor colour = dark && drawing.colour.rgb() == inkColour ? QColor(0xb4bfcc) : drawing.colour;
    look->SetColor(colour.redF(), colour.greenF(), colour.blueF());
    look->SetOpacity(drawing.colour.alphaF());
    look->SetLineWidth(static_cast<float>(pixelRatio * drawing.lineWidth));
    look->SetLighting(drawing.lit);
    look->SetAmbient(drawing.lit ? 0.55 : 0);
    look->SetDiffuse(drawing.lit ? 0.6 : 1);
    look->SetEdgeVisibility(drawing.edges);
    look->SetEdgeColor(0.25, 0.36, 0.5);
    look->SetFrontfaceCulling(drawing.fromInside);
}

} // namespace

Scene::Scene() : _renderer(vtkSmartPointer<vtkRenderer>::New()) {
    vtkMapper::SetResolveCoincidentTopologyToPolygonOffset(); // lines win over the surfaces they lie on
    _renderer->GradientBackgroundOn();
    setDark(false);
    _renderer->SetBackgroundAlpha(1);
    _renderer->UseFXAAOn();
    _renderer->GetActiveCamera()->ParallelProjectionOn();
    vtkNew<vtkLightKit>()->AddLightsToRenderer(_renderer);
}

Scene::~Scene() = default;

vtkRenderer& Scene::renderer() const {
    return *_renderer;
}

void Scene::show(Picture picture) {
    const bool refocused = _picture.focus && picture.focus
                               ? std::abs(picture.focus->diagonal() / _fittedSize - 1) > 0.03
                               : _picture.focus.has_value() != picture.focus.has_value();
    _picture = std::move(picture);
    for (; _actors.size() > _picture.drawings.size(); _actors.pop_back())
        _renderer->RemoveActor(_actors.back());
    while (_actors.size() < _picture.drawings.size()) {
        _actors.push_back(vtkSmartPointer<vtkActor>::New());
        _actors.back()->SetMapper(vtkNew<vtkPolyDataMapper>());
        _renderer->AddActor(_actors.back());
    }
    vtkBoundingBox box;
    for (std::size_t i = 0; i < _actors.size(); ++i) {
        const Drawing& drawing = _picture.drawings[i];
        dress(*_actors[i], drawing, _dark, _pixelRatio);
        if (drawing.data->GetNumberOfCells() > 0)
            box.AddBounds(drawing.data->GetBounds());
    }
    if (!box.IsValid())
        return;

    Vec3 low, high;
    box.GetMinPoint(low.data());
    box.GetMaxPoint(high.data());
    if (_picture.frame) {
        low = _picture.frame->min;
        high = _picture.frame->max;
    }
    if (_flat != _picture.flat || norm(low - _low) + norm(high - _high) > 0.05 * norm(high - low)) {
        _low = low;
        _high = high;
        _flat = _picture.flat;
        lookFrom(Viewpoint::Oblique);
    } else if (refocused && _fitted) {
        fit();
    }
}

void Scene::setDark(bool dark) {
    _dark = dark;
    _renderer->SetBackground((dark ? Vec3(0.11, 0.13, 0.16) : Vec3(0.87, 0.90, 0.93)).data());
    _renderer->SetBackground2((dark ? Vec3(0.21, 0.24, 0.29) : Vec3(0.99, 0.99, 1)).data());
    for (std::size_t i = 0; i < _actors.size(); ++i)
        dress(*_actors[i], _picture.drawings[i], dark, _pixelRatio);
}

void Scene::resize(const QSizeF& size) {
    _size = size.expandedTo({1, 1});
    if (_fitted)
        fit();
}

void Scene::lookFrom(Viewpoint viewpoint) {
    constexpr std::array<Vec3, 4> eyes{{{-0.62, 0.5, 1}, {-1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    if (_flat)
        viewpoint = Viewpoint::AlongZ;
    vtkCamera* camera = _renderer->GetActiveCamera();
    camera->SetFocalPoint(0, 0, 0);
    camera->SetPosition(eyes.at(static_cast<std::size_t>(viewpoint)).data());
    camera->SetViewUp((viewpoint == Viewpoint::AlongY ? Vec3(0, 0, -1) : Vec3(0, 1, 0)).data());
    camera->OrthogonalizeViewUp();
    fit();
}

void Scene::fitAgain() {
    _whole = _fitted && !_whole;
    fit();
}

void Scene::fit() {
    const auto [low, high] = _whole ? Bounds{_low, _high} : _picture.focus.value_or(Bounds{_low, _high});
    const Vec3 extent = high - low;
    const double diagonal = std::max(norm(_high - _low), norm(extent));
    _fittedSize = _picture.focus ? _picture.focus->diagonal() : diagonal;
    if (norm(extent) == 0)
        return;
    const auto [right, up] = screenAxes();
    const auto span = [&](const Vec3& axis) {
        return std::abs(axis[0] * extent[0]) + std::abs(axis[1] * extent[1]) + std::abs(axis[2] * extent[2]);
    };
    // The margins leave room for the caption and the colour bars.
    const double pixel = std::max(span(right) / (0.9 * _size.width()), span(up) / (0.74 * _size.height()));
    const Vec3 centre = 0.5 * (low + high);
    vtkCamera* camera = _renderer->GetActiveCamera();
    camera->SetFocalPoint(centre.data());
    camera->SetPosition((centre + cameraDistance * diagonal * cross(right, up)).data());
    camera->SetParallelScale(0.5 * pixel * _size.height());
    camera->SetClippingRange(0.1 * diagonal, 2 * cameraDistance * diagonal);
    moveCamera(-0.04 * pixel * _size.height() * up);
    _fitted = true;
}

void Scene::turn(const QPointF& drag) {
    if (_flat)
        return pan(drag);
    vtkCamera* camera = _renderer->GetActiveCamera();
    camera->Azimuth(-degreesPerPixel * drag.x());
    camera->Elevation(std::clamp(degreesPerPixel * drag.y(), -80.0, 80.0));
    camera->OrthogonalizeViewUp();
    _fitted = false;
}

void Scene::pan(const QPointF& drag) {
    const auto [right, up] = screenAxes();
    moveCamera(metresPerPixel() * (drag.y() * up - drag.x() * right));
}

void Scene::zoom(double factor, const QPointF& about) {
    const QPointF offset = about - QPointF(_size.width(), _size.height()) / 2;
    pan(-offset);
    _renderer->GetActiveCamera()->Zoom(factor);
    pan(offset);
}

Pose Scene::pose() const {
    vtkCamera* camera = _renderer->GetActiveCamera();
    Pose pose{.focus = focus(), .up = screenAxes()[1], .halfHeight = camera->GetParallelScale(), .fitted = _fitted};
    camera->GetPosition(pose.position.data());
    return pose;
}

void Scene::setPose(const Pose& pose) {
    vtkCamera* camera = _renderer->GetActiveCamera();
    camera->SetPosition(pose.position.data());
    camera->SetFocalPoint(pose.focus.data());
    camera->SetViewUp(pose.up.data());
    camera->SetParallelScale(pose.halfHeight);
    _fitted = pose.fitted;
    if (_fitted)
        fit();
}

Ray Scene::rayThrough(const QPointF& place) const {
    const auto [right, up] = screenAxes();
    const double pixel = metresPerPixel();
    const Vec3 middle =
        focus() + pixel * ((place.x() - _size.width() / 2) * right - (place.y() - _size.height() / 2) * up);
    const Vec3 depth = cameraDistance * norm(_high - _low) * cross(right, up);
    return {middle + depth, middle - depth, pixel};
}

QPointF Scene::project(const Vec3& point) const {
    const auto [right, up] = screenAxes();
    const Vec3 offset = (point - focus()) / metresPerPixel();
    return {_size.width() / 2 + dot(offset, right), _size.height() / 2 - dot(offset, up)};
}

std::array<Vec3, 2> Scene::screenAxes() const {
    Vec3 forward, up;
    _renderer->GetActiveCamera()->GetDirectionOfProjection(forward.data());
    _renderer->GetActiveCamera()->GetViewUp(up.data());
    return {cross(forward, up), up};
}

Vec3 Scene::focus() const {
    Vec3 point;
    _renderer->GetActiveCamera()->GetFocalPoint(point.data());
    return point;
}

double Scene::metresPerPixel() const {
    return 2 * _renderer->GetActiveCamera()->GetParallelScale() / _size.height();
}

void Scene::moveCamera(const Vec3& shift) {
    vtkCamera* camera = _renderer->GetActiveCamera();
    Vec3 position;
    camera->GetPosition(position.data());
    camera->SetFocalPoint((focus() + shift).data());
    camera->SetPosition((position + shift).data());
    _fitted = false;
}

} // namespace zonda::gui
