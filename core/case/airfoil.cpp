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

/// Turns two sides that each begin at the nose into one run.
void joinSides(std::vector<Vec3>& points) {
    const double chord = rightmost(points) - leftmost(points);
    const auto jump =
        std::ranges::adjacent_find(points, [&](const Vec3& a, const Vec3& b) { return a[0] - b[0] > 0.9 * chord; });
    if (points.front()[0] < leftmost(points) + 0.1 * chord && jump != points.end())
        std::reverse(points.begin(), jump + 1);
    points.erase(std::unique(points.begin(), points.end()), points.end());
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

std::vector<Vec3> readAirfoilOutline(const std::filesystem::path& file, const Place& namedAt) {
    std::vector<Vec3> points;
    for (const NumberTable::Row& row : readNumberTable(file, namedAt, true).rows) {
        if (row.numbers.size() != 2)
            throw Error(Failure::BadInput, {file.string(), row.line},
                        Text::tr("This row should have {0} numbers, but has {1}.").with(2, row.numbers.size()),
                        Text::tr("Give x and y of one point on each line."));
        points.emplace_back(row.numbers[0], row.numbers[1]);
    }
    // Lednicer files begin with the number of points on each side.
    const Vec3 counts = points.front();
    if (counts[0] > 1 && counts[1] > 1 && counts[0] + counts[1] + 1 == static_cast<double>(points.size()))
        points.erase(points.begin());
    joinSides(points);

    const Vec3 nose = std::ranges::min(points, {}, [](const Vec3& point) { return point[0]; });
    const double chord = (points.front()[0] + points.back()[0]) / 2 - nose[0];
    constexpr std::size_t fewest = 5, most = 5000;
    if (points.size() < fewest || points.size() > most || chord < 0.99 * (rightmost(points) - nose[0]) ||
        norm(points.front() - points.back()) >= 0.25 * chord)
        throw Error(Failure::BadInput, {file.string()},
                    Text::tr("These points do not run round an airfoil. The file may be cut off."),
                    Text::tr("Give 5 to 5000 points, from the trailing edge round the nose and back, or each side from "
                             "the nose."));
    double area = 0;
    for (Vec3& point : points)
        point = (point - nose) / chord;
    for (std::size_t i = 1; i < points.size(); ++i)
        area += cross(points[i - 1], points[i])[2];
    if (area < 0)
        std::ranges::reverse(points);
    return points;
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
