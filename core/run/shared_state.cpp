#include "core/run/shared_state.h"

#include "core/base/text.h"
#include "core/linear/messages.h"
#include "core/linear/sharing.h"

#include <numeric>

namespace zonda {
namespace {

/// So many keys of an array pass through the first rank at a time.
constexpr std::int64_t keysAtOnce = 1 << 18;

/// Arrays that are the same on all ranks are this short, but for the run's own.
constexpr std::size_t longestCommonArray = 1000;

Error cannotPark(const std::filesystem::path& folder) {
    return {Failure::Writing,
            {folder.string()},
            Text::tr("The results cannot be written here: {0}.").with(std::generic_category().message(errno)),
            Text::tr("Check the permissions and the free space, or choose another folder.")};
}

std::size_t numbersPerItem(const Numbering& items, std::size_t localSize) {
    return static_cast<std::size_t>(
        Communicator::max(static_cast<double>(items.keys.empty() ? 0 : localSize / items.keys.size())));
}

template <class T>
std::vector<T> toFirst(T own) {
    std::vector<T> values(Communicator::count());
    values.front() = std::move(own);
    return exchangeValues(values);
}

/// On the first rank: for each rank's items, their places in the whole array. `count` gets the number of those.
std::vector<std::vector<Index>> placesInWhole(const Numbering& items, std::size_t& count) {
    std::vector<std::int64_t> own, all;
    for (Index item = 0; item < items.size(); ++item)
        if (items.owners[item] == Communicator::rank())
            own.push_back(items.keys[item]);
    for (const std::vector<std::int64_t>& some : toFirst(own))
        all.insert(all.end(), some.begin(), some.end());
    std::ranges::sort(all);
    count = all.size();
    std::vector<std::vector<Index>> places;
    // A key that no rank owns is that of an item whose value matters to none.
    for (const std::vector<std::int64_t>& keys : toFirst(items.keys))
        std::ranges::transform(keys, std::back_inserter(places.emplace_back()), [&](std::int64_t key) {
            return static_cast<Index>(std::min(std::ranges::lower_bound(all, key) - all.begin(), std::ssize(all) - 1));
        });
    return places;
}

} // namespace

ParkedBytes::ParkedBytes(const std::filesystem::path& folder, std::string_view bytes)
    : _folder(folder), _size(bytes.size()) {
    const std::filesystem::path name = folder / ".zonda-mesh.zonda";
    _file.open(name, std::ios::in | std::ios::out | std::ios::trunc | std::ios::binary);
    std::error_code ignored;
    std::filesystem::remove(name, ignored);
    if (!_file.write(bytes.data(), std::ssize(bytes)).flush())
        throw cannotPark(folder);
}

void ParkedBytes::replay(const std::function<void(std::string_view)>& take) {
    std::string piece;
    _file.seekg(0);
    for (std::uint64_t left = _size; left > 0; left -= piece.size()) {
        piece.resize(std::min<std::uint64_t>(left, 1 << 20));
        if (!_file.read(piece.data(), std::ssize(piece)))
            throw cannotPark(_folder);
        take(piece);
    }
}

std::uint64_t wholeSize(const Numbering& items, std::size_t localSize) {
    const double count = Communicator::sum(static_cast<double>(std::ranges::count(items.owners, Communicator::rank())));
    return static_cast<std::uint64_t>(count) * numbersPerItem(items, localSize);
}

void gatherInOrder(const Numbering& items, std::size_t localSize, const std::function<double(std::size_t)>& valueAt,
                   const std::function<void(std::span<const double>)>& take) {
    const std::size_t width = numbersPerItem(items, localSize);
    std::vector<Index> own;
    for (Index item = 0; item < items.size() && width > 0; ++item)
        if (items.owners[item] == Communicator::rank())
            own.push_back(item);
    std::ranges::sort(own, {}, [&](Index item) { return items.keys[item]; });
    for (auto next = own.begin();;) {
        const double first = Communicator::min(next == own.end() ? HUGE_VAL : static_cast<double>(items.keys[*next]));
        if (first == HUGE_VAL)
            return;
        std::vector<double> records; // each a key, counted from the first, and its numbers
        for (; next != own.end() && static_cast<double>(items.keys[*next] - keysAtOnce) < first; ++next) {
            records.push_back(static_cast<double>(items.keys[*next]) - first);
            for (std::size_t c = 0; c < width; ++c)
                records.push_back(valueAt(width * *next + c));
        }
        const std::vector<std::vector<double>> received = toFirst(std::move(records));
        std::vector<const double*> ofKeys(Communicator::isFirst() ? keysAtOnce : 0);
        for (const std::vector<double>& some : received)
            for (std::size_t k = 0; k < some.size(); k += width + 1)
                ofKeys[static_cast<std::size_t>(some[k])] = &some[k + 1];
        std::vector<double> piece;
        for (const double* numbers : ofKeys)
            if (numbers)
                piece.insert(piece.end(), numbers, numbers + width);
        take(piece);
    }
}

Archive partOfState(Archive whole, const StateLayout& layout) {
    std::vector<std::string> names;
    for (const auto& [name, values] : whole)
        if (layout.contains(name) || name.starts_with("run.") || values.size() <= longestCommonArray)
            names.push_back(name);
    const auto fromFirst = [](const auto& value) {
        return firstValue(Communicator::isFirst() ? std::optional(value) : std::nullopt).value_or(value);
    };
    Archive part;
    for (const std::string& name : fromFirst(names)) {
        const std::vector<double> values = std::move(whole[name]);
        if (!layout.contains(name)) {
            part[name] = fromFirst(values);
            continue;
        }
        std::size_t count = 0;
        const std::vector<std::vector<Index>> places = placesInWhole(*layout.at(name), count);
        const std::size_t width = count == 0 || values.size() % count != 0 ? 0 : values.size() / count;
        std::vector<std::vector<double>> parts(Communicator::count());
        for (std::size_t rank = 0; rank < parts.size() && width > 0; ++rank)
            for (const Index place : places[rank])
                std::ranges::copy(std::span(values).subspan(width * place, width), std::back_inserter(parts[rank]));
        part[name] = std::move(exchangeValues(parts).front());
    }
    return part;
}

} // namespace zonda
