#include "core/case/airfoil.h"

#include "core/base/names.h"
#include "core/base/number_table.h"
#include "core/base/text.h"

#include <numbers>

namespace zonda {
namespace {

struct Camber {
    double height = 0;
    double slope = 0;
};

Camber fourDigitCamber(double x, double most, double at) {
    if (most == 0)
        return {};
    const double reach = x < at ? at : 1 - at;
    return {most * (1 - std::pow((x - at) / reach, 2)), 2 * most * (at - x) / (reach * reach)};
}

/// The constants are r and k1 of the mean lines 210 to 250, whose design lift coefficient is 0.3.
Camber fiveDigitCamber(double x, int liftDigit, int positionDigit) {
    constexpr std::array joints{0.0580, 0.1260, 0.2025, 0.2900, 0.3910}, factors{361.4, 51.64, 15.957, 6.643, 3.230};
    const double r = joints[positionDigit - 1], k = factors[positionDigit - 1] * liftDigit / 12;
    if (x >= r)
        return {k * r * r * r * (1 - x), -k * r * r * r};
    return {k * x * (x * x - 3 * r * x + r * r * (3 - r)), k * (3 * x * x - 6 * r * x + r * r * (3 - r))};
}

double halfThickness(double x, double thickness) {
    return 5 * thickness * (0.2969 * std::sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
}

double leftmost(const std::vector<Vec3>& points) {
    return std::ranges::min(points, {}, [](const Vec3& point) { return point[0]; })[0];
}

double rightmost(const std::vector<Vec3>& points) {
    return std::ranges::max(points, {}, [](const Vec3& point) { return point[0]; })[0];
}

double chordOf(const std::vector<Vec3>& points) {
    return (points.front()[0] + points.back()[0]) / 2 - leftmost(points);
}

/// Of three columns, as CAD programs want them, one is the same in every row.
std::vector<Vec3> pointsIn(const NumberTable& table, int blocks, const std::filesystem::path& file) {
    const std::vector<double>& first = table.rows.front().numbers;
    std::optional<std::size_t> constant;
    for (std::size_t column = 0; column < 3; ++column)
        if (std::ranges::all_of(table.rows, [&](const NumberTable::Row& row) {
                return row.numbers.size() == 3 && row.numbers[column] == first[column];
            }))
            constant = column;
    std::vector<Vec3> points;
    for (const NumberTable::Row& row : table.rows) {
        if (row.block >= blocks)
            break;
        if (row.numbers.size() != 2 && !constant)
            throw Error(Failure::BadInput, {file.string(), row.line},
                        Text::tr("This row should have {0} numbers, but has {1}.").with(2, row.numbers.size()),
                        Text::tr("Give x and y of one point on each line."));
        points.emplace_back(row.numbers[constant == 0U ? 1 : 0], row.numbers[constant.value_or(2) < 2 ? 2 : 1]);
    }
    // Lednicer files begin with the number of points on each side. A Selig file in millimetres may begin with such
    // numbers too, but does not jump to the nose from there.
    const Vec3 counts = points.front();
    if (counts[0] > 1 && counts[1] > 1 && counts[0] + counts[1] + 1 == static_cast<double>(points.size()) &&
        points[1][0] < (leftmost(points) + points.back()[0]) / 2)
        points.erase(points.begin());
    return points;
}

/// Turns two sides that both begin at the nose, or both at the tail, into one run.
void joinSides(std::vector<Vec3>& points) {
    const double chord = rightmost(points) - leftmost(points);
    const bool fromNose = points.front()[0] < leftmost(points) + 0.1 * chord;
    const auto jump = std::ranges::adjacent_find(
        points, [&](const Vec3& a, const Vec3& b) { return (fromNose ? a[0] - b[0] : b[0] - a[0]) > 0.9 * chord; });
    if (jump != points.end())
        std::reverse(fromNose ? points.begin() : jump + 1, fromNose ? jump + 1 : points.end());
    points.erase(std::unique(points.begin(), points.end()), points.end());
}

bool runsRound(const std::vector<Vec3>& points) {
    constexpr std::size_t fewest = 5, most = 5000;
    const double chord = chordOf(points);
    return points.size() >= fewest && points.size() <= most && chord >= 0.99 * (rightmost(points) - leftmost(points)) &&
           norm(points.front() - points.back()) < 0.25 * chord;
}

} // namespace

std::vector<Vec3> nacaOutline(const std::string& digits, const Place& place) {
    const auto digit = [&](std::size_t i) { return digits[i] - '0'; };
    const bool four = digits.size() == 4 && (digit(0) == 0 || digit(1) > 0);
    const bool five = digits.size() == 5 && digit(1) >= 1 && digit(1) <= 5 && digit(2) == 0;
    if (!std::ranges::all_of(digits, isDigit) || !(four || five) || digits.ends_with("00"))
        throw Error(
            Failure::BadInput, place,
            Text::tr("\"{0}\" is not a section of the NACA four-digit or plain five-digit series.").with(digits),
            Text::tr("Give only its digits, as in \"0012\" or \"23012\", or give its coordinates in a file."));
    const double thickness = (10 * digit(digits.size() - 2) + digit(digits.size() - 1)) / 100.0;
    constexpr int pointsOnSide = 100;
    std::vector<Vec3> outline;
    for (int i = -pointsOnSide; i <= pointsOnSide; ++i) {
        const double x = (1 - std::cos(std::numbers::pi * i / pointsOnSide)) / 2;
        const Camber camber =
            four ? fourDigitCamber(x, digit(0) / 100.0, digit(1) / 10.0) : fiveDigitCamber(x, digit(0), digit(1));
        const Vec3 normal = Vec3(-camber.slope, 1) / std::hypot(camber.slope, 1);
        outline.push_back(Vec3(x, camber.height) + (i < 0 ? 1 : -1) * halfThickness(x, thickness) * normal);
    }
    return outline;
}

std::vector<Vec3> readAirfoilPoints(const std::filesystem::path& file, const Place& namedAt) {
    const NumberTable table = readNumberTable(file, namedAt, true);
    // The first block is the surface, or else its upper side. What follows may be a camber line.
    for (const int blocks : {1, 2}) {
        std::vector<Vec3> points = pointsIn(table, blocks, file);
        joinSides(points);
        if (runsRound(points))
            return points;
    }
    throw Error(Failure::BadInput, {file.string()},
                Text::tr("These points do not run round an airfoil. The file may be cut off."),
                Text::tr("Give 5 to 5000 points, from the trailing edge round the nose and back, or each side from "
                         "the nose."));
}

std::vector<Vec3> readAirfoilOutline(const std::filesystem::path& file, const Place& namedAt) {
    std::vector<Vec3> points = readAirfoilPoints(file, namedAt);
    const Vec3 nose = std::ranges::min(points, {}, [](const Vec3& point) { return point[0]; });
    const double chord = chordOf(points);
    double area = 0;
    for (Vec3& point : points)
        point = (point - nose) / chord;
    for (std::size_t i = 1; i < points.size(); ++i)
        area += cross(points[i - 1], points[i])[2];
    if (area < 0)
        std::ranges::reverse(points);
    return points;
}

double relativeThickness(const std::vector<Vec3>& points) {
    double thickness = 0;
    for (const Vec3& point : points) {
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Vec3 &a = points[i - 1], &b = points[i];
            if (const double along = (point[0] - a[0]) / (b[0] - a[0]); along >= 0 && along <= 1)
                thickness = std::max(thickness, std::abs(std::lerp(a[1], b[1], along) - point[1]));
        }
    }
    return thickness / chordOf(points);
}

void closeTrailingEdge(std::vector<Vec3>& outline) {
    const Vec3 upper = outline.front(), lower = outline.back(), tail = (upper + lower) / 2;
    const auto nose = std::ranges::min_element(outline, {}, [](const Vec3& point) { return norm(point); });
    // The fourth power gives the usual closed NACA section, whose last coefficient is 0.1036.
    for (auto point = outline.begin(); point != outline.end(); ++point) {
        const Vec3& end = point < nose ? upper : lower;
        *point += std::pow((*point)[0] / end[0], 4) * (tail - end);
    }
    outline.front() = outline.back() = tail;
}

} // namespace zonda
