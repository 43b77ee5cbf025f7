#include "core/case/resolve_body.h"

#include "core/base/names.h"
#include "core/case/resolve_flow.h"

namespace zonda {
namespace {

constexpr std::array coordinateNames{"x", "y", "z", "rx", "ry", "rz"};

BodySetup::Six<Varying> sixOf(const TableReader& table, const char* along, const char* about) {
    BodySetup::Six<Varying> six;
    std::ranges::copy(table.varyingVector(along).value_or(VaryingVector()), six.begin());
    std::ranges::copy(table.varyingVector(about).value_or(VaryingVector()), six.begin() + 3);
    return six;
}

BodySetup::Six<double> constantsOf(const TableReader& table, const char* along, const char* about) {
    BodySetup::Six<double> six{};
    std::ranges::transform(sixOf(table, along, about), six.begin(), &Varying::constant);
    return six;
}

void checkCoordinates(Reading& reading, const TableReader& table, const BodySetup& body, const Setup& setup) {
    for (int c = 0; c < 6; ++c) {
        const std::string law = table.keyOf(c < 3 ? "translation" : "rotation");
        if (body.free[c] && !body.law[c].isZero())
            reading.fail(law,
                         Text::tr("The body is free in {0}, so no law can move it there.").with(coordinateNames[c]),
                         Text::tr("Make that part of the law 0, or take the axis out of free."));
        if (setup.model.axisymmetric && c > 0 && (body.free[c] || !body.law[c].isZero()))
            reading.fail(body.free[c] ? table.keyOf("free") : law,
                         Text::tr("In an axisymmetric case a body can only move along x."),
                         Text::tr("Remove the other motions, or make the case 3D."));
        if (body.free[c] && body.inertia[c] == 0 && !setup.time.steady())
            reading.fail(table.keyOf(c < 3 ? "mass" : "inertia"),
                         Text::tr("The body is free in {0}, and has no inertia there.").with(coordinateNames[c]),
                         Text::tr("Give a value that is greater than 0."));
    }
    const auto warnUnlessFree = [&](int first, std::initializer_list<const char*> keys, const char* axes) {
        for (const char* key : keys)
            if (table.has(key) && !body.free[first] && !body.free[first + 1] && !body.free[first + 2])
                reading.warn(table.keyOf(key), Text::tr("The body is not free to move in the way that this acts."),
                             Text::tr("Remove it, or add one of {0} to free.").with(axes));
    };
    warnUnlessFree(0, {"stiffness", "damping", "force", "initial_velocity"}, "x, y, z");
    warnUnlessFree(3, {"torsion_stiffness", "torsion_damping", "moment", "initial_spin"}, "rx, ry, rz");
}

BodySetup readBody(Reading& reading, const TableReader& table, const Setup& setup) {
    warnOfTimeInSteadyRun(reading, table);
    BodySetup body{.name = table.name(),
                   .place = table.place(),
                   .on = table.faces("on"),
                   .center = table.has("center") ? std::optional(table.vector("center")) : std::nullopt,
                   .law = sixOf(table, "translation", "rotation"),
                   .load = sixOf(table, "force", "moment"),
                   .inertia = constantsOf(table, "mass", "inertia"),
                   .stiffness = constantsOf(table, "stiffness", "torsion_stiffness"),
                   .damping = constantsOf(table, "damping", "torsion_damping"),
                   .initialSpeed = constantsOf(table, "initial_velocity", "initial_spin")};
    body.inertia[1] = body.inertia[2] = body.inertia[0];
    for (int c = 0; c < 6; ++c)
        body.free[c] = contains(table.texts("free"), coordinateNames[c]);
    if (setup.time.end && table.variesInTime("rotation"))
        body.slopesFrom = table.number("slopes_from").value_or(*setup.time.end / 10);
    else if (table.has("slopes_from"))
        reading.warn(table.keyOf("slopes_from"), Text::tr("No angle of this body varies in time."),
                     Text::tr("Remove the key."));
    if (table.sound())
        checkCoordinates(reading, table, body, setup);
    if (reading.source.has(fullKey("monitor", body.name)) || contains({"coupling", "modes", "structure"}, body.name))
        reading.fail(table.keyOf(""), Text::tr("The name \"{0}\" is taken.").with(body.name),
                     Text::tr("Choose another name."));
    return body;
}

void readSpring(Reading& reading, const TableReader& table, std::vector<BodySetup>& bodies) {
    if (!table.sound())
        return;
    const auto body = std::ranges::find(bodies, table.text("body"), &BodySetup::name);
    if (body == bodies.end())
        return reading.fail(table.keyOf("body"), Text::tr("No rigid body is named \"{0}\".").with(table.text("body")),
                            suggestName(table.text("body"), reading.source.entries("body")));
    if (!body->isFree())
        reading.warn(table.keyOf("body"), Text::tr("The body is not free to move in the way that this acts."),
                     Text::tr("Remove it, or add {0}.").with("body." + body->name + ".free"));
    body->springs.push_back({table.vector("at"), readDirection(reading, table, "direction"),
                             table.number("stiffness").value_or(0), table.number("damping").value_or(0)});
}

} // namespace

std::vector<BodySetup> readBodies(Reading& reading, const Setup& setup) {
    std::vector<BodySetup> bodies;
    for (const TableReader& table : TableReader::each(reading, "body"))
        bodies.push_back(readBody(reading, table, setup));
    for (const TableReader& table : TableReader::each(reading, "spring"))
        readSpring(reading, table, bodies);
    return bodies;
}

} // namespace zonda
