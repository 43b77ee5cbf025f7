#pragma once

#include "core/case/model_setup.h"
#include "core/case/value_reader.h"

namespace zonda {

/// One table of a case, checked against its section of the settings table. Its problems go to the Reading.
/// A key that is absent gives its default; one that is faulty or does not apply gives nothing (or zero).
class TableReader {
public:
    /// The table need not be in the case.
    TableReader(Reading& reading, std::string table);

    /// A reader for each table of a Named or List section.
    static std::vector<TableReader> each(Reading& reading, std::string_view section);

    /// Whether all its values could be read, so that they may be checked against each other.
    bool sound() const { return _sound; }

    std::string name() const { return _table.substr(_table.rfind('.') + 1); }
    std::string keyOf(std::string_view key) const;
    Place place(std::string_view key = {}) const { return _reading.source.place(keyOf(key)); }

    bool has(std::string_view key) const { return _values.contains(key); }
    bool flag(std::string_view key) const { return at(key).flag; }
    std::string text(std::string_view key) const;
    const std::vector<std::string>& texts(std::string_view key) const { return at(key).texts; }
    const std::vector<Varying>& numbers(std::string_view key) const { return at(key).numbers; }
    FaceNames faces(std::string_view key) const { return {at(key).texts, place(key)}; }
    std::optional<double> number(std::string_view key) const;
    Vec3 vector(std::string_view key) const;
    std::vector<Vec3> points(std::string_view key) const;
    std::optional<Varying> varying(std::string_view key) const;
    std::optional<VaryingVector> varyingVector(std::string_view key) const;
    bool variesInTime(std::string_view key) const;

    template <class Enumeration>
    Enumeration choice(std::string_view key) const {
        return static_cast<Enumeration>(at(key).choice);
    }

private:
    const ReadValue& at(std::string_view key) const;
    void fail(std::string_view key, std::string cause, std::string remedy);
    void checkKeys(const Value& table, const std::string& prefix);
    void checkSubsection(const Section& section);
    std::string remedyForUnknown(const std::string& key, const std::string& prefix,
                                 const std::vector<std::string>& known);
    void checkAlternatives(const Alternatives& alternatives);
    void read(const Setting& setting);
    void warnUnused(const Setting& setting);
    bool misspelt(std::string_view key) const;
    bool undecided(const Condition& condition) const;

    Reading& _reading;
    std::string _table;
    const Section& _section;
    std::map<std::string, ReadValue, std::less<>> _values;
    bool _sound = true;
};

} // namespace zonda
