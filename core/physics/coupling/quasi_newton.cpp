#include "core/physics/coupling/quasi_newton.h"

#include "core/linear/communicator.h"

#include <algorithm>
#include <utility>

namespace zonda {
namespace {

constexpr double oldest = 24;
constexpr double aitkenIterations = 2;

/// A column is dropped if less than this share of it is new to those before it.
constexpr double leastNews = 1e-3;

} // namespace

double dot(const std::vector<Vec3>& a, const std::vector<Vec3>& b) {
    double sum = 0;
    for (std::size_t k = 0; k < a.size(); ++k)
        sum += dot(a[k], b[k]);
    return Communicator::sum(sum);
}

std::vector<Vec3> plus(std::vector<Vec3> a, double factor, const std::vector<Vec3>& b) {
    for (std::size_t k = 0; k < a.size(); ++k)
        a[k] += factor * b[k];
    return a;
}

std::vector<double> flattened(const std::vector<Vec3>& vectors) {
    std::vector<double> numbers;
    for (const Vec3& vector : vectors)
        numbers.insert(numbers.end(), vector.begin(), vector.end());
    return numbers;
}

std::vector<Vec3> vectorsOf(const std::vector<double>& numbers) {
    std::vector<Vec3> vectors(numbers.size() / 3);
    for (std::size_t k = 0; k < vectors.size(); ++k)
        vectors[k] = {numbers[3 * k], numbers[3 * k + 1], numbers[3 * k + 2]};
    return vectors;
}

void QuasiNewton::beginStep() {
    _residual.clear();
    for (Column& column : _columns)
        ++column.age;
    while (!_columns.empty() && _columns.back().age > oldest)
        erase(_columns.size() - 1);
}

void QuasiNewton::push(Column column) {
    _columns.push_front(std::move(column));
    for (const Column& older : _columns)
        _columns.front().products.push_back(dot(_columns.front().residual, older.residual));
    if (_columns.size() > _mostColumns)
        erase(_columns.size() - 1);
}

void QuasiNewton::erase(std::size_t index) {
    for (std::size_t newer = 0; newer < index; ++newer)
        _columns[newer].products.erase(_columns[newer].products.begin() + static_cast<std::ptrdiff_t>(index - newer));
    _columns.erase(_columns.begin() + static_cast<std::ptrdiff_t>(index));
}

void QuasiNewton::learn(const std::vector<Vec3>& x, const std::vector<Vec3>& result) {
    std::vector<Vec3> residual = plus(result, -1, x);
    if (_residual.empty()) {
        _share = _firstShare;
    } else if (const std::vector<Vec3> change = plus(residual, -1, _residual); dot(change, change) > 0) {
        const double size = std::sqrt(dot(change, change));
        _share = std::clamp(-_share * dot(_residual, change) / (size * size), 1e-4, 2.0);
        const std::vector<Vec3> zero(x.size());
        push({plus(zero, 1 / size, change), plus(zero, 1 / size, plus(result, -1, _result))});
        ++_learnt;
    }
    _residual = std::move(residual);
    _result = result;
}

/// The shares of the columns that cancel the residual best, by Cholesky's factors of their products.
std::vector<double> QuasiNewton::leastSquares() {
    std::vector<std::vector<double>> factor;
    std::vector<double> shares;
    for (std::size_t i = 0; i < _columns.size();) {
        std::vector<double> row(i + 1);
        double news = _columns[i].products[0], share = -dot(_columns[i].residual, _residual);
        for (std::size_t j = 0; j < i; ++j) {
            row[j] = _columns[j].products[i - j];
            for (std::size_t k = 0; k < j; ++k)
                row[j] -= row[k] * factor[j][k];
            row[j] /= factor[j][j];
            news -= row[j] * row[j];
            share -= row[j] * shares[j];
        }
        if (!(news > leastNews * leastNews)) {
            erase(i);
            continue;
        }
        row[i] = std::sqrt(news);
        shares.push_back(share / row[i]);
        factor.push_back(std::move(row));
        ++i;
    }
    for (std::size_t i = shares.size(); i-- > 0;) {
        shares[i] /= factor[i][i];
        for (std::size_t j = 0; j < i; ++j)
            shares[j] -= factor[i][j] * shares[i];
    }
    return shares;
}

std::vector<Vec3> QuasiNewton::next() {
    if (_learnt < aitkenIterations || _columns.empty())
        return plus(_result, _share - 1, _residual);
    std::vector<Vec3> x = _result;
    const std::vector<double> shares = leastSquares();
    for (std::size_t i = 0; i < shares.size(); ++i)
        x = plus(std::move(x), shares[i], _columns[i].result);
    return x;
}

void QuasiNewton::save(Archive& archive) const {
    std::vector<double>& numbers = archive["coupling.secants"] = {_share, _learnt};
    std::vector<Vec3> vectors = _residual;
    if (!_residual.empty())
        vectors.insert(vectors.end(), _result.begin(), _result.end());
    archive["coupling.last_pair"] = flattened(std::exchange(vectors, {}));
    for (auto column = _columns.rbegin(); column != _columns.rend(); ++column) {
        numbers.push_back(column->age);
        vectors.insert(vectors.end(), column->residual.begin(), column->residual.end());
        vectors.insert(vectors.end(), column->result.begin(), column->result.end());
    }
    archive["coupling.columns"] = flattened(vectors);
}

void QuasiNewton::restore(const Archive& archive) {
    const std::vector<double>& numbers = archive.at("coupling.secants");
    _share = numbers.at(0);
    _learnt = numbers.at(1);
    const std::vector<Vec3> pair = vectorsOf(archive.at("coupling.last_pair"));
    _residual.assign(pair.begin(), pair.begin() + std::ssize(pair) / 2);
    _result.assign(pair.begin() + std::ssize(pair) / 2, pair.end());
    _columns.clear();
    const std::vector<Vec3> vectors = vectorsOf(archive.at("coupling.columns"));
    const std::ptrdiff_t count = std::ssize(numbers) - 2;
    for (std::ptrdiff_t c = 0; c < count; ++c) {
        const std::ptrdiff_t size = std::ssize(vectors) / (2 * count);
        const auto first = vectors.begin() + 2 * c * size;
        push({{first, first + size}, {first + size, first + 2 * size}, numbers[c + 2]});
    }
}

} // namespace zonda
