#include "core/run/checkpoint.h"

#include "core/base/digest.h"
#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/text.h"
#include "core/mesh/mesh_bytes.h"

#include <bit>
#include <cstring>
#include <fstream>

// The file: the signature, the format's number, then pieces, then the digest of all before it. Numbers have 64 bits,
// and a piece is its length and its bytes. The pieces are the mesh's digest, the case, the columns, the mesh, and a
// name and an array for each entry of the state.

namespace zonda {
namespace {

static_assert(std::endian::native == std::endian::little, "checkpoints are little-endian");

constexpr std::string_view signature = "Zonda checkpoint";
constexpr std::uint64_t formatNumber = 1;

class Writer {
public:
    explicit Writer(const std::filesystem::path& file) : _stream(file, std::ios::binary) {}

    void bytes(std::string_view data) {
        _digest = digestOf(data, _digest);
        _stream.write(data.data(), std::ssize(data));
    }
    void number(std::uint64_t value) { bytes({reinterpret_cast<const char*>(&value), sizeof value}); }
    void piece(std::string_view data) {
        number(data.size());
        bytes(data);
    }
    bool close() {
        number(_digest);
        _stream.close();
        return _stream.good();
    }

private:
    std::ofstream _stream;
    std::uint64_t _digest = digestOf({});
};

Error damaged(const std::filesystem::path& file) {
    return {Failure::BadInput,
            {file.string()},
            Text::tr("The checkpoint is damaged or cut off."),
            Text::tr("Put back a good copy of it, or start again without --resume.")};
}

class Reader {
public:
    Reader(std::string_view content, const std::filesystem::path& file) : _rest(content), _file(file) {}

    std::size_t left() const { return _rest.size(); }
    std::string_view bytes(std::uint64_t count) {
        if (count > _rest.size())
            throw damaged(_file);
        const std::string_view taken = _rest.substr(0, count);
        _rest.remove_prefix(count);
        return taken;
    }
    std::uint64_t number() {
        std::uint64_t value = 0;
        std::memcpy(&value, bytes(sizeof value).data(), sizeof value);
        return value;
    }
    std::string_view piece() { return bytes(number()); }

private:
    std::string_view _rest;
    const std::filesystem::path& _file;
};

/// A wrong file is refused by its first bytes, however long it is.
void checkSignature(const std::filesystem::path& file) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(file, ignored))
        throw Error(Failure::BadInput, {file.string()}, Text::tr("There is no checkpoint to resume from."),
                    Text::tr("Give the folder of the earlier run with --out, or start without --resume."));
    std::ifstream stream(file, std::ios::binary);
    std::string start(signature.size(), '\0');
    if (stream.is_open() && (!stream.read(start.data(), std::ssize(start)) || start != signature))
        throw damaged(file);
}

} // namespace

void writeCheckpoint(const std::filesystem::path& file, const Checkpoint& checkpoint) {
    replaceFileWith(file, [&](const std::filesystem::path& temporary) {
        Writer writer(temporary);
        writer.bytes(signature);
        writer.number(formatNumber);
        writer.piece(checkpoint.meshDigest);
        writer.piece(checkpoint.caseText);
        writer.piece(joined(checkpoint.columns, ","));
        writer.piece(meshToBytes(*checkpoint.mesh));
        for (const auto& [name, values] : checkpoint.state) {
            writer.piece(name);
            writer.piece({reinterpret_cast<const char*>(values.data()), values.size() * sizeof(double)});
        }
        return writer.close();
    });
}

Checkpoint readCheckpoint(const std::filesystem::path& file) {
    checkSignature(file);
    const std::string content = readBytes(file, std::size_t{1} << 40);
    Reader whole(content, file);
    const std::string_view body = whole.bytes(content.size() - sizeof(std::uint64_t));
    if (whole.number() != digestOf(body))
        throw damaged(file);

    Reader reader(body, file);
    reader.bytes(signature.size());
    if (const std::uint64_t format = reader.number(); format != formatNumber)
        throw Error(Failure::BadInput, {file.string()},
                    Text::tr("The checkpoint has format {0}, from a later release of Zonda.").with(format),
                    Text::tr("Resume with that release, or start again without --resume."));

    Checkpoint checkpoint;
    checkpoint.meshDigest = reader.piece();
    checkpoint.caseText = reader.piece();
    checkpoint.columns = split(reader.piece(), ',');
    checkpoint.mesh = std::make_shared<const Mesh>(meshFromBytes(reader.piece(), file.string()));
    while (reader.left() > 0) {
        std::vector<double>& values = checkpoint.state[std::string(reader.piece())];
        const std::string_view bytes = reader.piece();
        if (bytes.size() % sizeof(double) != 0)
            throw damaged(file);
        values.resize(bytes.size() / sizeof(double));
        std::copy(bytes.begin(), bytes.end(), reinterpret_cast<char*>(values.data()));
    }
    return checkpoint;
}

} // namespace zonda
