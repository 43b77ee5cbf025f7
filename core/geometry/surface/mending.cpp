#include "core/geometry/surface/mending.h"

#include "core/base/names.h"
#include "core/base/text.h"
#include "core/geometry/imported_file.h"
#include "core/geometry/surface/editable_surface.h"
#include "core/geometry/surface/exact_overlay.h"
#include "core/geometry/surface/loops.h"
#include "core/geometry/surface/welding.h"

#include <algorithm>
#include <numeric>

namespace zonda {
namespace {

// What counts as a small fault, beside the whole surface.
constexpr double crackWidth = 1e-3, smallWidth = 0.05, smallArea = 0.01;

std::vector<Index> openSides(const TriangleSurface& surface) {
    const std::vector<Index> partners = pairSides(surface);
    std::vector<Index> open;
    for (Index side = 0; side < std::ssize(partners); ++side)
        if (partners[side] < 0)
            open.push_back(side);
    return open;
}

void markTriangles(const TriangleSurface& surface, const std::vector<Index>& triangles, Marks& marks) {
    for (const Index triangle : triangles)
        for (int i = 0; i < 3 && marks.size() < mostMarks; ++i)
            marks.push_back({surface.corner(triangle, i), surface.corner(triangle, (i + 1) % 3)});
}

/// The label of the triangle at the rim that lies most nearly in the plane of the hole.
Index labelBeside(const TriangleSurface& surface, const Loop& hole) {
    const Index side = std::ranges::max(hole.sides, {}, [&](Index s) { return dot(surface.normal(s / 3), hole.area); });
    return surface.triangles[side / 3].label;
}

/// Whether the surface goes on across the hole, as opposed to ending there like a pipe.
bool interruptsFace(const TriangleSurface& surface, const Loop& hole) {
    double smooth = 0;
    for (const Index side : hole.sides)
        if (dot(surface.normal(side / 3), unitOrZero(hole.area)) > sharpCosine)
            smooth += norm(surface.points[surface.to(side)] - surface.points[surface.from(side)]);
    return smooth > hole.length / 4 || hole.sides.size() == 3;
}

/// Removes the crossing triangles with ever more of those round them, and closes the holes.
bool cutOutCrossings(TriangleSurface& piece, const std::vector<Index>& crossing, double tolerance) {
    std::vector<char> touched(piece.points.size());
    std::vector<Index> removed = crossing;
    constexpr int mostRings = 3;
    for (int ring = 0; ring < mostRings; ++ring) {
        for (const Index triangle : removed)
            for (const Index point : piece.triangles[triangle].corners)
                touched[point] = 1;
        // Ring 0 takes only the triangles between the crossing ones.
        std::vector<Index> kept;
        removed.clear();
        for (Index t = 0; t < piece.size(); ++t) {
            const auto count = std::ranges::count_if(piece.triangles[t].corners, [&](Index p) { return touched[p]; });
            (count >= (ring == 0 ? 3 : 1) ? removed : kept).push_back(t);
        }
        if (piece.part(removed).area() > 5 * smallArea * piece.area())
            return false;
        TriangleSurface patched = piece.part(kept);
        for (const Loop& hole : loopsOf(patched, openSides(patched)))
            hole.cap(patched, labelBeside(patched, hole));
        removeSlivers(patched, tolerance);
        std::vector<TriangleSurface> pieces = piecesOf(patched);
        TriangleSurface& largest = *std::ranges::max_element(pieces, {}, &TriangleSurface::area);
        if (std::abs(largest.volume() / piece.volume() - 1) < smallArea && openSides(largest).empty() &&
            crossingTriangles(largest).empty()) {
            piece = std::move(largest);
            return true;
        }
    }
    return false;
}

class Mender {
public:
    Mender(TriangleSurface surface, bool openingsAreMeant)
        : _surface(std::move(surface)), _openingsAreMeant(openingsAreMeant), _width(_surface.bounds().diagonal()),
          _area(_surface.area()), _rounding(roundingTolerance(_surface)) {}

    MendedSurface mend(Index firstCapLabel) {
        weld();
        orientAlike(_surface);
        dropScraps();
        closeHoles(firstCapLabel);
        if (_holes.empty())
            for (TriangleSurface& piece : piecesOf(_surface))
                addPiece(std::move(piece));
        report();
        return std::move(_result);
    }

private:
    void warn(std::string cause, const Marks& marks) {
        _result.problems.push_back(
            {{}, std::move(cause), Text::tr("Check that the shape is still as it should be."), true, marks});
    }

    void weld() {
        weldEqualPoints(_surface);
        weldOpenEdges(_surface, _rounding);
        if (const double gap = weldOpenEdges(_surface, crackWidth * _width); gap > 0)
            warn(Text::tr("Cracks in the surface, up to {0:.2g} m wide, were closed.").with(gap), {});
    }

    /// A stray triangle or two, which could enclose nothing.
    void dropScraps() {
        if (openSides(_surface).empty())
            return;
        TriangleSurface kept;
        Marks marks;
        for (const TriangleSurface& piece : piecesOf(_surface)) {
            if (piece.size() == 1 || (piece.size() < 4 && piece.area() < smallArea * _area))
                markTriangles(piece, {0, piece.size() - 1}, marks);
            else
                kept.append(piece);
        }
        if (marks.empty() || kept.area() < 0.9 * _area)
            return;
        _surface = std::move(kept);
        weldEqualPoints(_surface);
        warn(Text::tr("Stray triangles that enclose nothing were left out, as at {0}.").with(pointText(marks[0][0], 3)),
             marks);
    }

    void closeHoles(Index firstCapLabel) {
        std::vector<Loop> openings;
        for (const Loop& hole : loopsOf(_surface, openSides(_surface))) {
            const bool crack = 2 * norm(hole.area) < crackWidth * hole.width * hole.length;
            const bool small = hole.width < smallWidth * _width;
            const bool flat = hole.warp < (_openingsAreMeant ? 0.2 : 0.01);
            const bool gap = interruptsFace(_surface, hole) &&
                             (small || hole.sides.size() <= 4 || norm(hole.area) < smallArea * _area);
            if ((crack && hole.warp < 0.01) || gap || (small && !flat)) {
                hole.cap(_surface, labelBeside(_surface, hole));
                hole.mark(_surface, _filled);
                ++_filledCount;
            } else if (flat) {
                openings.push_back(hole);
            } else {
                hole.mark(_surface, _holes);
            }
        }
        sortOpenings(openings);
        for (const Loop& opening : openings) {
            opening.cap(_surface, firstCapLabel + _result.openings++);
            opening.mark(_surface, _capped);
        }
        if (_holes.empty())
            for (const Index side : openSides(_surface))
                _holes.push_back({_surface.points[_surface.from(side)], _surface.points[_surface.to(side)]});
    }

    void addPiece(TriangleSurface piece) {
        // A sheet, whose cap has merely doubled it.
        if (std::abs(piece.volume()) < _rounding * piece.area()) {
            std::vector<Index> all(piece.triangles.size());
            std::iota(all.begin(), all.end(), 0);
            markTriangles(piece, all, _sheets);
            return;
        }
        removeSlivers(piece, _rounding);
        if (const std::vector<Index> crossing = crossingTriangles(piece); !crossing.empty()) {
            const TriangleSurface before = piece;
            markTriangles(before, crossing, cutOutCrossings(piece, crossing, _rounding) ? _cutOut : _crossings);
        }
        _result.solid.inverted.push_back(piece.volume() < 0 ? 1 : 0);
        if (piece.volume() < 0)
            piece.reverse();
        _result.solid.pieces.push_back(std::move(piece));
    }

    void report() {
        const auto at = [](const Marks& marks) { return pointText(marks[0][0], 3); };
        const auto refuse = [&](std::string cause, const Marks& marks) {
            _result.problems.push_back(
                {{},
                 std::move(cause),
                 Text::tr("Make it a closed solid in the program that it comes from, or export it as STEP."),
                 false,
                 marks});
        };
        Marks closed = _filled;
        closed.insert(closed.end(), _capped.begin(), _capped.end());
        if (!_holes.empty() || (!_crossings.empty() && !closed.empty())) {
            _holes.insert(_holes.end(), closed.begin(), closed.end());
            refuse(Text::tr("The surface has holes that cannot be closed: {0} edges are open, as at {1}.")
                       .with(_holes.size(), at(_holes)),
                   _holes);
        }
        if (!_crossings.empty())
            refuse(Text::tr("The surface passes through itself, as at {0}.").with(at(_crossings)), _crossings);
        if (!_sheets.empty())
            refuse(Text::tr("A part of the surface is a sheet of no thickness, as at {0}.").with(at(_sheets)), _sheets);
        if (!_holes.empty() || !_crossings.empty() || !_sheets.empty())
            return;
        if (_result.solid.pieces.empty())
            refuse(Text::tr("The surface encloses nothing."), {});
        if (!_filled.empty())
            warn(Text::tr("Small holes in the surface were filled ({0} of them), as at {1}.")
                     .with(_filledCount, at(_filled)),
                 _filled);
        if (!_capped.empty() && !_openingsAreMeant)
            warn(
                Text::tr("Flat openings in the surface were capped ({0} of them), with faces named opening1 and so on.")
                    .with(_result.openings),
                _capped);
        if (!_cutOut.empty())
            warn(Text::tr("Triangles that passed through each other were replaced, as at {0}.").with(at(_cutOut)),
                 _cutOut);
    }

    TriangleSurface _surface;
    bool _openingsAreMeant;
    double _width, _area, _rounding;
    MendedSurface _result;
    int _filledCount = 0;
    Marks _filled, _capped, _cutOut;   ///< what was repaired
    Marks _holes, _crossings, _sheets; ///< and what could not be
};

} // namespace

MendedSurface mendSurface(TriangleSurface surface, Index firstCapLabel, bool openingsAreMeant) {
    return Mender(std::move(surface), openingsAreMeant).mend(firstCapLabel);
}

} // namespace zonda
