#include "core/case/toml_layout.h"

#include "core/case/value.h"

#include <map>

namespace zonda {
namespace {

class Scanner {
public:
    explicit Scanner(std::string_view text) : _text(text) {}

    std::vector<Statement> scan() {
        std::vector<Statement> statements;
        while (_at < _text.size()) {
            Statement statement;
            statement.begin = _at;
            skipBlanks();
            const bool empty = endsLine();
            if (!empty && next() == '[')
                readHeader(statement);
            else if (!empty)
                readAssignment(statement);
            skipLine();
            statement.end = _at;
            if (!empty)
                statements.push_back(std::move(statement));
        }
        return statements;
    }

private:
    char next() const { return _at < _text.size() ? _text[_at] : '\n'; }
    bool comes(std::string_view token) const { return _text.substr(_at).starts_with(token); }
    bool endsLine() const { return next() == '\n' || next() == '#'; }
    void skipBlanks() { _at = std::min(_text.find_first_not_of(" \t\r", _at), _text.size()); }
    void skipLine() { _at = std::min(_text.find('\n', _at), _text.size() - 1) + 1; }

    void skipString() {
        const char quote = next();
        const std::string fence(comes(std::string(3, quote)) ? 3 : 1, quote);
        for (_at += fence.size(); !comes(fence); ++_at)
            _at += quote == '"' && next() == '\\' ? 1 : 0;
        _at += fence.size();
        while (fence.size() == 3 && next() == quote) // a long string may end in quotes of its own
            ++_at;
    }

    void readKey(Statement& statement) {
        skipBlanks();
        statement.keyBegin = _at;
        for (bool more = true; more;) {
            skipBlanks();
            const std::size_t begin = _at;
            const bool quoted = next() == '"' || next() == '\'';
            if (quoted)
                skipString();
            else
                _at = _text.find_first_of(" \t.=]", _at);
            const std::string_view part = _text.substr(begin, _at - begin);
            statement.written.push_back(quoted ? Value::typed(part).display() : std::string(part));
            statement.keyEnd = _at;
            skipBlanks();
            more = next() == '.';
            ++_at;
        }
    }

    void readHeader(Statement& statement) {
        const bool listEntry = comes("[[");
        _at += listEntry ? 2 : 1;
        statement.header = true;
        readKey(statement);
        for (std::size_t i = 0; i < statement.written.size(); ++i) {
            statement.path.push_back(statement.written[i]);
            if (listEntry && i + 1 == statement.written.size())
                ++_listSizes[statement.path];
            if (const auto list = _listSizes.find(statement.path); list != _listSizes.end())
                statement.path.push_back(std::to_string(list->second));
        }
        _table = statement.path;
    }

    void readAssignment(Statement& statement) {
        readKey(statement);
        statement.path = _table;
        statement.path.insert(statement.path.end(), statement.written.begin(), statement.written.end());
        skipBlanks();
        statement.valueBegin = _at;
        for (int depth = 0; depth > 0 || !endsLine(); skipBlanks()) {
            const char c = next();
            if (endsLine()) {
                skipLine();
                continue;
            }
            if (c == '"' || c == '\'')
                skipString();
            else
                ++_at;
            depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            statement.valueEnd = _at;
        }
    }

    std::string_view _text;
    std::size_t _at = 0;
    KeyPath _table;
    std::map<KeyPath, int> _listSizes;
};

} // namespace

std::vector<Statement> scanStatements(std::string_view text) {
    return Scanner(text).scan();
}

} // namespace zonda
