#include "core/geometry/cad/spline_knots.h"

#include <Interface_InterfaceModel.hxx>
#include <StepGeom_BSplineSurfaceWithKnots.hxx>
#include <StepGeom_BSplineSurfaceWithKnotsAndRationalBSplineSurface.hxx>
#include <StepGeom_HArray2OfCartesianPoint.hxx>
#include <TColStd_HArray2OfReal.hxx>

#include <algorithm>
#include <vector>

namespace zonda {
namespace {

using RationalSurface = StepGeom_BSplineSurfaceWithKnotsAndRationalBSplineSurface;

/// One direction of a surface without its surplus knots.
struct Direction {
    std::vector<double> knots;
    std::vector<int> multiplicities;
    std::vector<int> rows; ///< of control points that remain, from 1; none if the file's counts disagree
};

Direction mended(const Handle(TColStd_HArray1OfReal) & knots, const Handle(TColStd_HArray1OfInteger) & multiplicities,
                 int degree, int rowCount) {
    if (!knots || !multiplicities || knots->Length() != multiplicities->Length())
        return {};
    Direction direction;
    int count = 0;
    for (int i = 1; i <= knots->Length(); ++i) {
        const int multiplicity = multiplicities->Value(i);
        if (multiplicity < 1 || multiplicity > rowCount + degree + 1 - count)
            return {};
        if (direction.knots.empty() || direction.knots.back() != knots->Value(i)) {
            direction.knots.push_back(knots->Value(i));
            direction.multiplicities.push_back(0);
        }
        direction.multiplicities.back() += multiplicity;
        count += multiplicity;
    }
    // The function of row r spans the knots r to r + degree + 1, and is zero if those are all one. Within the surface,
    // one more row goes: the second of the two that meet there.
    int row = 1;
    for (std::size_t k = 0; k < direction.knots.size(); ++k) {
        int& multiplicity = direction.multiplicities[k];
        const int most = k == 0 || k + 1 == direction.knots.size() ? degree + 1 : degree;
        const int surplus = std::max(0, multiplicity - most);
        for (int i = 0; i < multiplicity; ++i, ++row)
            if (i >= surplus && row <= rowCount)
                direction.rows.push_back(row);
        multiplicity -= surplus;
    }
    return count == rowCount + degree + 1 ? direction : Direction();
}

template <class Array>
opencascade::handle<Array> arrayOf(const auto& values) {
    opencascade::handle<Array> array = new Array(1, static_cast<int>(values.size()));
    std::copy(values.begin(), values.end(), array->ChangeArray1().begin());
    return array;
}

template <class Grid>
opencascade::handle<Grid> remainderOf(const opencascade::handle<Grid>& grid, const Direction& u, const Direction& v) {
    const int rows = static_cast<int>(u.rows.size()), columns = static_cast<int>(v.rows.size());
    opencascade::handle<Grid> remainder = new Grid(1, rows, 1, columns);
    for (int i = 0; i < rows; ++i)
        for (int j = 0; j < columns; ++j)
            remainder->SetValue(i + 1, j + 1, grid->Value(u.rows[i], v.rows[j]));
    return remainder;
}

void mend(StepGeom_BSplineSurfaceWithKnots& surface, RationalSurface* rational) {
    const Handle(StepGeom_HArray2OfCartesianPoint) points = surface.ControlPointsList();
    if (!points)
        return;
    const int rows = points->ColLength(), columns = points->RowLength();
    const Direction u = mended(surface.UKnots(), surface.UMultiplicities(), surface.UDegree(), rows);
    const Direction v = mended(surface.VKnots(), surface.VMultiplicities(), surface.VDegree(), columns);
    if (u.rows.empty() || v.rows.empty() || (std::ssize(u.rows) == rows && std::ssize(v.rows) == columns))
        return;
    if (rational) {
        const Handle(TColStd_HArray2OfReal) weights = rational->WeightsData();
        if (!weights || weights->ColLength() != rows || weights->RowLength() != columns)
            return;
        rational->SetWeightsData(remainderOf(weights, u, v));
        rational->SetControlPointsList(remainderOf(points, u, v));
    }
    surface.SetControlPointsList(remainderOf(points, u, v));
    surface.SetUKnots(arrayOf<TColStd_HArray1OfReal>(u.knots));
    surface.SetVKnots(arrayOf<TColStd_HArray1OfReal>(v.knots));
    surface.SetUMultiplicities(arrayOf<TColStd_HArray1OfInteger>(u.multiplicities));
    surface.SetVMultiplicities(arrayOf<TColStd_HArray1OfInteger>(v.multiplicities));
}

} // namespace

void mendSplineKnots(const Interface_InterfaceModel& model) {
    for (int i = 1; i <= model.NbEntities(); ++i) {
        if (const auto plain = Handle(StepGeom_BSplineSurfaceWithKnots)::DownCast(model.Value(i)))
            mend(*plain, nullptr);
        else if (const auto rational = Handle(RationalSurface)::DownCast(model.Value(i));
                 rational && rational->BSplineSurfaceWithKnots())
            mend(*rational->BSplineSurfaceWithKnots(), rational.get());
    }
}

} // namespace zonda
