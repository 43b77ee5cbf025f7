#include "gui/setup/panel_recipes.h"

#include "core/base/text.h"
#include "core/case/resolve.h"
#include "gui/document/strings.h"
#include "gui/setup/recipes.h"
#include "gui/setup/turbulence_choice.h"

#include <QString>

namespace zonda::gui {

Case polarCase(const PolarAnswers& answers) {
    constexpr double usualAngle = 4;
    Case source;
    source.set("title",
               answers.file.empty() ? "NACA " + answers.naca : std::filesystem::path(answers.file).stem().string());
    const double from = Value::typed(answers.from).number().value_or(0),
                 to = Value::typed(answers.to).number().value_or(0);
    write(source, "parameters",
          {{"Re", Value::typed(answers.reynolds)}, {"alpha", std::max(from, std::min(usualAngle, to))}});
    write(
        source, source.append("shape"),
        {{"name", "wing"}, {"type", "airfoil"}, {answers.file.empty() ? "naca" : "file", answers.naca + answers.file}});
    write(source, "fluid", {{"density", 1}, {"viscosity", "1/Re"}});
    const Value stream = Value::listOf({"cos(alpha*pi/180)", "sin(alpha*pi/180)"});
    write(source, "flow", {{"model", "panel"}, {"velocity", stream}});
    source.set("boundary_layer.amplification", Value::typed(answers.amplification));
    if (!answers.trip.empty())
        source.set("boundary_layer.trip", Value::typed(answers.trip));
    write(
        source, "polar",
        {{"from", Value::typed(answers.from)}, {"to", Value::typed(answers.to)}, {"step", Value::typed(answers.step)}});
    write(source, "monitor.wing",
          {{"type", "force"}, {"on", Value::listOf({"wing"})}, {"speed", 1}, {"area", 1}, {"wind", stream}});
    return source;
}

void switchToNavierStokes(Case& source) {
    const Setup setup = resolveSetup(source);
    if (setup.fluid.viscosity == 0)
        throw Error(Failure::BadInput, source.place("fluid.viscosity"),
                    Text::tr("A boundary layer needs a fluid with a viscosity."),
                    Text::tr("Give fluid.viscosity its real value, however small."));
    // The rectangle round the bodies is 1.4 of their diagonal higher than they are.
    const ShapeSetup& round = setup.model.shapes.front();
    const double size = (round.max[1] - round.min[1]) / 1.5;
    std::vector<std::string> bodies;
    for (std::size_t i = 1; i < setup.model.shapes.size(); ++i) {
        bodies.push_back(setup.model.shapes[i].name);
        source.set("shape." + std::to_string(i) + ".operation",
                   setup.model.shapes[i].operation == ShapeOperation::Cut ? "cut" : "add");
    }
    const Vec3 centre = (round.min + round.max) / 2;
    write(source, source.append("shape"),
          {{"name", round.name},
           {"type", "disk"},
           {"center", Value::List{rounded(centre[0], 2), rounded(centre[1], 2)}},
           {"radius", rounded(100 * size, 2)}});
    for (std::size_t i = bodies.size(); i > 0; --i)
        source.exchange("shape." + std::to_string(i), "shape." + std::to_string(i + 1));
    write(source, "boundary.outside",
          {{"on", Value::listOf({round.name})}, {"type", "far_field"}, {"velocity", *source.get("flow.velocity")}});
    for (const char* table : {"boundary_layer", "polar", "mesh", "time"})
        source.remove(table);
    source.set("flow", Value());

    const double speed = norm(setup.flow.value_or(FlowSetup()).velocity),
                 viscosity = setup.fluid.viscosity / setup.fluid.density;
    const bool turbulent =
        chooseTurbulence({FlowSketch::Kind::BluntBody, speed, viscosity, size, size, size / 150, 5}).model !=
        Turbulence::Laminar;
    write(source, source.append("mesh.refine"),
          {{"on", Value::listOf(bodies)}, {"size", rounded(size / 150, 2)}, {"growth", 0.1}});
    const std::string layers = source.append("mesh.layers");
    source.set(layers + ".on", Value::listOf(bodies));
    if (!turbulent)
        return;
    // Separation from a smooth surface needs resolved walls.
    constexpr double growth = 1.25;
    const double lastOverFirst = std::max(3.0, 0.04 * speed * size / (500 * viscosity));
    source.set("flow.turbulence", "k-omega-sst");
    write(source, layers,
          {{"y_plus", 0.7},
           {"count", 2 + static_cast<int>(std::log(lastOverFirst) / std::log(growth))},
           {"growth", growth}});
}

} // namespace zonda::gui
