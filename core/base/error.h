#pragma once

#include "core/base/vec3.h"

#include <exception>
#include <string>
#include <vector>

namespace zonda {

/// Where a problem lies. Any part may be absent.
struct Place {
    std::string file;
    int line = 0;
    std::string key; ///< dotted, such as "boundary.inflow.velocity" or "shape.2.radius" (lists count from 1)
};

/// Lines, in metres, that show a fault in the model. A point is a line of no length.
using Marks = std::vector<std::array<Vec3, 2>>;

/// The most lines that one problem marks.
constexpr std::size_t mostMarks = 20000;

struct Problem {
    Place place;
    std::string cause;
    std::string remedy;
    bool warning = false;
    Marks marks;

    /// "case.toml:12: fluid.density: CAUSE REMEDY", marked if it is a warning.
    std::string describe() const;
};

/// The kinds of failure, numbered as the command line's exit codes.
enum class Failure { BadInput = 2, NotSolved = 3, Meshing = 4, Writing = 5, Stopped = 130 };

/// A failure that the user can act on. It never crosses an OpenMP region.
class Error : public std::exception {
public:
    Error(Failure failure, std::vector<Problem> problems);
    Error(Failure failure, Place place, std::string cause, std::string remedy);

    Failure failure() const { return _failure; }
    const std::vector<Problem>& problems() const { return _problems; }
    const char* what() const noexcept override { return _description.c_str(); }

private:
    Failure _failure;
    std::vector<Problem> _problems;
    std::string _description;
};

} // namespace zonda
