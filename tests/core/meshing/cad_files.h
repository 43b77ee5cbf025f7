#pragma once

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/geometry/cad/topology.h"
#include "tests/core/expect.h"
#include "tests/core/meshing/models.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepTools.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Writer.hxx>

#include <fmt/core.h>
#include <numbers>

namespace zonda::test {

inline TopoDS_Shape brick(const Vec3& min, const Vec3& max) {
    return BRepPrimAPI_MakeBox(pointAt(min), pointAt(max)).Shape();
}

inline TopoDS_Shape rod(const Vec3& from, const Vec3& to, double radius) {
    return BRepPrimAPI_MakeCylinder(gp_Ax2(pointAt(from), gp_Vec(pointAt(from), pointAt(to))), radius, norm(to - from))
        .Shape();
}

inline TopoDS_Shape cut(TopoDS_Shape shape, const Shapes& tools) {
    for (const TopoDS_Shape& tool : tools)
        shape = BRepAlgoAPI_Cut(shape, tool).Shape();
    return shape;
}

/// Writes shapes to CAD files, and gives the lines of a case that import them.
class CadFiles {
public:
    CadFiles() { Message::DefaultMessenger()->ChangePrinters().Clear(); }

    /// In millimetres.
    std::string stepOf(const TopoDS_Shape& shape) const {
        STEPControl_Writer writer;
        writer.Transfer(shape, STEPControl_AsIs);
        writer.Write((_folder / "written.step").c_str());
        return readBytes(_folder / "written.step", 1 << 20);
    }

    static std::string brepOf(const TopoDS_Shape& shape) {
        std::ostringstream text;
        BRepTools::Write(shape, text);
        return text.str();
    }

    std::string write(const std::string& content, const std::string& name = "pieza ñ.STP") const {
        return _folder.write(name, content).string();
    }

    std::string caseFor(const std::string& content, const std::string& name = "pieza ñ.STP") const {
        return "geometry.file = " + Value(write(content, name)).toml() + "\n";
    }

    /// In metres, as is the next.
    std::string caseOf(const TopoDS_Shape& shape) const { return caseFor(brepOf(shape)) + "geometry.unit = 'm'\n"; }

    std::string tunnelRound(const TopoDS_Shape& body, double reach) const {
        return fmt::format("shape = [{{name='tunnel', type='box', min=[-{0}, -{0}, -{0}], max=[{0}, {0}, {0}]}}, "
                           "{{name='body', type='file', file={1}, unit='m', operation='cut'}}]\n",
                           reach, Value(write(brepOf(body))).toml());
    }

private:
    Folder _folder;
};

} // namespace zonda::test
