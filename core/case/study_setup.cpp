#include "core/case/study_setup.h"

#include "core/base/names.h"
#include "core/base/number_table.h"
#include "core/case/table_reader.h"
#include "core/case/time_table.h"

namespace zonda {
namespace {

void requireParameter(const std::string& name, const Case& source, const Place& place) {
    const std::vector<std::string> known = source.entries("parameters");
    if (!contains(known, name))
        throw Error(Failure::BadInput, place, Text::tr("No parameter is named \"{0}\".").with(name),
                    nearestName(name, known)
                        ? suggestName(name, known)
                        : Text::tr("Add it to [parameters], and use it in the settings that are to vary.").str());
}

Error tooManyRuns(double count, const Place& place) {
    return {Failure::BadInput, place,
            Text::tr("The study would have {0:.6g} runs, and the limit is {1}.").with(count, mostStudyRuns),
            Text::tr("Give fewer values, and check the unit of any step.")};
}

class SeriesReader {
public:
    SeriesReader(const Reading& reading, const std::string& key)
        : _reading(reading), _key(key), _place(reading.source.place(key)) {}

    std::vector<Value> read(const Value& series) const {
        if (series.table())
            return range(series);
        if (!series.list() || series.list()->empty())
            refuse(series);
        for (const Value& value : *series.list())
            numberOf(value);
        return *series.list();
    }

private:
    [[noreturn]] void refuse(const Value& value) const {
        throw Error(Failure::BadInput, _place,
                    Text::tr("{0} is not the kind of value that this key takes.").with(value.toml()),
                    findSetting("study.sweep.NAME")->help);
    }

    double numberOf(const Value& value) const {
        return readValue(value, *findSetting("parameters.NAME"), _key, _reading).numbers.front().constant;
    }

    std::vector<Value> range(const Value& series) const {
        const Value *count = series.child("count"), *step = series.child("step"), *spacing = series.child("spacing");
        const bool geometric = spacing && *spacing == Value("log");
        if (!series.child("from") || !series.child("to") || !count == !step || (geometric && step) ||
            series.keys().size() != (spacing ? 4 : 3) || (spacing && !geometric && *spacing != Value("linear")))
            refuse(series);
        const double from = numberOf(*series.child("from")), to = numberOf(*series.child("to"));
        const double stride = step ? std::copysign(numberOf(*step), to - from) : 0;
        const double steps = step ? std::floor((to - from) / stride + 1e-9) : numberOf(*count) - 1;
        if (!(steps >= 1) || steps != std::floor(steps) || (geometric && from * to <= 0))
            throw Error(Failure::BadInput, _place, Text::tr("This range does not give two values or more."),
                        Text::tr("Give a whole count from 2 on, or a step shorter than the range. On a log spacing "
                                 "both ends must have the same sign."));
        if (steps >= mostStudyRuns)
            throw tooManyRuns(steps + 1, _place);
        std::vector<Value> values;
        for (int k = 0; k <= steps; ++k) {
            const double exact = geometric ? from * std::pow(to / from, k / steps)
                                 : step    ? from + k * stride
                                           : std::lerp(from, to, k / steps);
            // So that tenths are 0.3 and 0, and not 0.30000000000000004 and 5.6e-17.
            const bool zero = !geometric && std::abs(exact) < 1e-12 * std::abs(to - from);
            values.emplace_back(zero ? 0 : parseNumber(fmt::format("{:.13g}", exact)).value_or(exact));
        }
        return values;
    }

    const Reading& _reading;
    std::string _key;
    Place _place;
};

/// The last parameter varies fastest.
void readSweptParameters(Reading& reading, StudySetup& study) {
    study.points = {{}};
    for (const std::string& name : reading.source.entries("study.sweep")) {
        const std::string key = fullKey("study.sweep", name);
        reading.attempt([&] {
            requireParameter(name, reading.source, reading.source.place(key));
            const std::vector<Value> values = SeriesReader(reading, key).read(*reading.source.get(key));
            if (study.points.size() * values.size() > mostStudyRuns)
                throw tooManyRuns(static_cast<double>(study.points.size() * values.size()), reading.source.place(key));
            std::vector<std::vector<Value>> points;
            for (const std::vector<Value>& point : study.points)
                for (const Value& value : values)
                    points.emplace_back(point).push_back(value);
            study.points = std::move(points);
            study.parameters.push_back(name);
        });
    }
}

void readPoints(const std::string& file, const Place& namedAt, const Case& source, StudySetup& study) {
    const NumberTable table = readNumberTable(file, namedAt);
    const std::size_t width = table.rows.front().numbers.size();
    const std::vector<std::string> headings =
        table.headings.empty() ? std::vector<std::string>() : wholeHeadings(table.headings.back(), width);
    if (headings.size() != width)
        throw Error(Failure::BadInput, {file}, Text::tr("The table does not have a heading over each column."),
                    Text::tr("Put the names of the parameters in the line above the numbers."));
    if (table.rows.size() > mostStudyRuns)
        throw tooManyRuns(static_cast<double>(table.rows.size()), {file});
    std::vector<std::string> units;
    for (const std::string& heading : headings) {
        const std::size_t open = std::min(heading.find_first_of("[("), heading.size());
        const std::string name(trimmed(std::string_view(heading).substr(0, open)));
        requireParameter(name, source, {file});
        if (contains(study.parameters, name))
            throw Error(Failure::BadInput, {file}, Text::tr("Two columns are headed \"{0}\".").with(name),
                        Text::tr("Remove one of the two."));
        study.parameters.push_back(name);
        units.push_back(open + 2 < heading.size() ? heading.substr(open + 1, heading.size() - open - 2) : "");
        if (!units.back().empty())
            requireUnit(units.back(), Quantity::Any, {file});
    }
    for (const NumberTable::Row& row : table.rows) {
        if (row.numbers.size() != width)
            throw Error(Failure::BadInput, {file, row.line},
                        Text::tr("This row should have {0} numbers, but has {1}.").with(width, row.numbers.size()),
                        Text::tr("Give a value for each parameter."));
        std::vector<Value>& point = study.points.emplace_back();
        for (std::size_t c = 0; c < width; ++c)
            point.push_back(units[c].empty() ? Value(row.numbers[c])
                                             : Value(fmt::format("{} {}", row.numbers[c], units[c])));
    }
}

} // namespace

std::optional<StudySetup> readStudy(Reading& reading) {
    if (!reading.source.has("study"))
        return std::nullopt;
    const TableReader table(reading, "study");
    StudySetup study{.place = table.place(),
                     .ratio = table.number("ratio").value_or(reading.dimension == 2 ? 2 : 1.5),
                     .mostCells = table.number("max_cells").value_or(0),
                     .continuation = table.flag("continuation")};
    std::vector<std::string> asked;
    if (!reading.source.entries("study.sweep").empty()) {
        asked.emplace_back("sweep");
        readSweptParameters(reading, study);
    }
    if (table.has("table")) {
        asked.emplace_back("table");
        if (asked.size() == 1)
            reading.attempt([&] { readPoints(table.text("table"), table.place("table"), reading.source, study); });
    }
    if (table.flag("convergence")) {
        asked.emplace_back("convergence");
        study.kind = StudySetup::Kind::Convergence;
    }
    if (table.has("max_cells")) {
        asked.emplace_back("max_cells");
        study.kind = StudySetup::Kind::Adaptation;
    }
    if (asked.size() > 1)
        reading.fail(table.keyOf(asked.back()), Text::tr("These keys exclude each other: {0}.").with(joined(asked)),
                     Text::tr("Keep one of them."));
    return asked.empty() ? std::nullopt : std::optional(std::move(study));
}

StudySetup resolveStudy(const Case& source, std::vector<Problem>* warnings) {
    Reading reading(source);
    const std::optional<StudySetup> study = readStudy(reading);
    reading.finish(warnings);
    if (!study)
        throw Error(Failure::BadInput, source.place("study"), Text::tr("The case asks for no study."),
                    Text::tr("Add [study] with one of: {0}.").with("sweep, table, convergence = true, max_cells"));
    return *study;
}

} // namespace zonda
