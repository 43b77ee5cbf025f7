#include "core/meshing/channel.h"

#include "core/base/bytes.h"
#include "core/base/progress.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cerrno>

namespace zonda {
namespace {

bool mayRetry() {
    return errno == EINTR || errno == EAGAIN;
}

} // namespace

Channel::~Channel() {
    close(_descriptor);
}

void Channel::send(MessageKind kind, std::string_view bytes) const {
    sendAll(toBytes(kind) + toBytes(std::uint64_t{bytes.size()}));
    sendAll(bytes);
}

std::optional<Message> Channel::receive() const {
    std::string head(sizeof(MessageKind) + sizeof(std::uint64_t), '\0');
    if (!receiveAll(head))
        return std::nullopt;
    Message message;
    std::uint64_t size = 0;
    ByteReader{head}(message.kind, size);
    message.bytes.resize(size);
    return receiveAll(message.bytes) ? std::optional(std::move(message)) : std::nullopt;
}

void Channel::await(short event) const {
    constexpr int milliseconds = 50;
    pollfd request{_descriptor, event, 0};
    do
        _progress.throwIfCancelled();
    while (poll(&request, 1, milliseconds) <= 0);
}

void Channel::sendAll(std::string_view bytes) const {
    while (!bytes.empty()) {
        await(POLLOUT);
        const ssize_t sent = ::send(_descriptor, bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
        if (sent < 0 && !mayRetry())
            return;
        bytes.remove_prefix(sent < 0 ? 0 : sent);
    }
}

bool Channel::receiveAll(std::string& bytes) const {
    for (std::size_t done = 0; done < bytes.size();) {
        await(POLLIN);
        const ssize_t got = recv(_descriptor, bytes.data() + done, bytes.size() - done, MSG_DONTWAIT);
        if (got == 0 || (got < 0 && !mayRetry()))
            return false;
        done += got < 0 ? 0 : got;
    }
    return true;
}

} // namespace zonda
