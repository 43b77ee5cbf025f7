#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace zonda {

enum class MessageKind : char {
    WantPreview, ///< to the mesher: a ModelSetup
    WantMesh,    ///< likewise
    WantFacts,   ///< likewise, with a file as its one shape
    WantRefill,  ///< likewise, and then the fluid's mesh as it has moved
    Translate,   ///< from the mesher: a text; and back: its translation, which only the parent knows
    Stage,       ///< the rest come from the mesher
    Geometry,    ///< the preview, on the way to a mesh
    Log,
    Warning,
    Failed, ///< a Failure and its problems
    Done,   ///< the preview, the mesh or the facts
};

struct Message {
    MessageKind kind = MessageKind::Log;
    std::string bytes;
};

class Progress;

/// One end of the socket between a program and its mesher. While it waits, it heeds a cancellation of `progress`.
class Channel {
public:
    /// Where the mesher finds its end.
    static constexpr int mesherDescriptor = 3;

    Channel(int descriptor, const Progress& progress) : _descriptor(descriptor), _progress(progress) {}
    Channel(const Channel&) = delete;
    Channel& operator=(const Channel&) = delete;
    ~Channel();

    /// Does nothing once the other process has ended.
    void send(MessageKind kind, std::string_view bytes) const;

    /// Nothing once the other process has ended.
    std::optional<Message> receive() const;

private:
    void await(short event) const;
    void sendAll(std::string_view bytes) const;
    bool receiveAll(std::string& bytes) const;

    int _descriptor;
    const Progress& _progress;
};

} // namespace zonda
