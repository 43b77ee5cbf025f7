#pragma once

#include "core/base/units.h"
#include "core/case/case.h"
#include "core/meshing/meshing.h"
#include "gui/document/face_naming.h"
#include "gui/setup/turbulence_choice.h"

#include <optional>

// From an engineer's answers to a complete case. There is no widget here: the wizards' pages only collect the answers.

namespace zonda::gui {

constexpr double earthGravity = 9.81;

enum class Fineness { Coarse, Medium, Fine };

/// A file of geometry. `unit` is for one that states none.
struct Part {
    std::string file, unit;
    bool passage = false; ///< stands for the space inside it
};

/// Each text is as typed: a number or a formula, with or without a unit.
struct FlowAnswers {
    std::string material; ///< of the library; if empty, the two below count
    std::string density, viscosity;
    std::string speed; ///< through a passage, a flow rate will do as well
};

struct TunnelAnswers {
    enum class Ground { None, Standing, Passing };

    int axis = 0; ///< of the stream
    bool backwards = false;
    Ground ground = Ground::None;
    int upAxis = 1;
    std::string gap; ///< under a body that passes over the ground
    std::optional<int> mirrorAxis;
};

struct Openings {
    FaceSet inlets, outlets;

    /// Makes the face one of that kind, or a wall if it was one.
    void toggle(int face, bool inlet) {
        (inlet ? outlets : inlets).erase(face);
        if (FaceSet& faces = inlet ? inlets : outlets; faces.erase(face) == 0)
            faces.insert(face);
    }
};

/// A case as far as the answers go, and what its flow will be like.
struct Draft {
    Case source;
    double area = 0;   ///< the whole body's frontal area, or that of the inlets
    double length = 0; ///< of the Reynolds number: the body's least width, or the inlets' hydraulic diameter
    double speed = 0;
    double viscosity = 0; ///< kinematic
    double reynolds = 0;
    TurbulenceChoice turbulence;
    bool blunt = false;           ///< it has a wide wake
    std::optional<Problem> fault; ///< the first answer about the flow that is missing or wrong
    double steps = 0;             ///< that a run with a free surface will take
};

/// An answer's value in SI. Throws an Error unless it is there, and greater than 0.
double positive(const std::string& text, Quantity quantity);

void write(Case& source, const std::string& table, const Value::Table& settings);

std::string numberText(double value, int digits);

/// Returns the kinematic viscosity.
double writeFluid(Case& source, const FlowAnswers& flow);

void writeFile(Case& source, const std::string& table, const Part& part);

/// The names that the faces have, or else that of a new group.
Value nameFaces(Case& source, const std::string& group, const GeometryPreview& volume, const FaceSet& faces);

/// A case with a title, and room for its parameters.
Case titledAfter(const Part& part);

/// The file's solids, and nothing else.
Case partCase(const Part& part);

} // namespace zonda::gui
