#include "core/physics/motion/slope_fit.h"

#include <Eigen/Cholesky>

namespace zonda {

void SlopeFit::add(double weight, const std::array<double, angles>& angle, const std::array<double, angles>& rate,
                   const std::array<double, loads>& load) {
    std::array<double, terms + loads> row{1};
    std::ranges::copy(load, std::ranges::copy(rate, std::ranges::copy(angle, row.begin() + 1).out).out);
    for (int column = 0; column < terms + loads; ++column)
        for (int term = 0; term < terms; ++term)
            sums[column * terms + term] += weight * row[term] * row[column];
}

std::array<std::array<double, SlopeFit::angles>, SlopeFit::loads> SlopeFit::slopes() const {
    constexpr double leastNews = 1e-4;
    const Eigen::Map<const Eigen::MatrixXd> all(sums.data(), terms, terms + loads);
    const auto addsTo = [&](std::vector<int> others, int term) {
        std::erase(others, term);
        const Eigen::VectorXd overlap = all(others, term);
        const Eigen::MatrixXd among = all(others, others);
        return all(term, term) - overlap.dot(among.ldlt().solve(overlap)) > leastNews * all(term, term);
    };
    std::vector<int> kept{0};
    std::array<bool, angles> tangled{};
    for (int term = 1; term < terms; ++term) {
        if (addsTo(kept, term))
            kept.push_back(term);
        else if (term <= angles && addsTo({0}, term))
            for (int other = 1; other <= angles; ++other) {
                std::vector<int> without = kept;
                std::erase(without, other);
                tangled[other - 1] = tangled[other - 1] || addsTo(without, term);
            }
    }
    const Eigen::MatrixXd normal = all(kept, kept);
    const Eigen::MatrixXd fit = normal.ldlt().solve(all(kept, Eigen::lastN(loads)));
    std::array<std::array<double, angles>, loads> result{};
    for (int angle = 0; angle < angles; ++angle) {
        const auto place = std::ranges::find(kept, angle + 1);
        for (int load = 0; load < loads; ++load)
            result[load][angle] =
                place == kept.end() || tangled[angle] ? std::nan("") : fit(place - kept.begin(), load);
    }
    return result;
}

} // namespace zonda
