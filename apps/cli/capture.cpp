#include "apps/cli/capture.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <system_error>
#include <utility>
#include <vector>

namespace ltlsplit::cli {

void OwnedDescriptor::adopt(int descriptor) {
  number_ = descriptor < 0 ? -1 : fcntl(descriptor, F_DUPFD_CLOEXEC, 3);
  const int error = errno;
  if (descriptor >= 0) close(descriptor);
  if (number_ < 0) throw std::system_error(error, std::generic_category());
}

void OwnedDescriptor::release() {
  if (number_ >= 0) close(std::exchange(number_, -1));
}

Capture::Capture() {
  for (std::size_t i = 0; i < 2; ++i) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw std::system_error(errno, std::generic_category());
    our_ends_[i].adopt(ends[0]);
    child_ends_[i].adopt(ends[1]);
  }
}

void Capture::release_child_ends() {
  for (OwnedDescriptor& end : child_ends_) end.release();
}

void Capture::read_some(std::span<Capture* const> captures) {
  constexpr int kMillisecondsToWait = 10;
  std::vector<pollfd> streams;
  for (const Capture* capture : captures) {
    for (const OwnedDescriptor& end : capture->our_ends_)
      streams.push_back({end.number(), POLLIN, 0});
  }
  poll(streams.data(), streams.size(), kMillisecondsToWait);
  std::array<char, 65536> buffer;
  for (std::size_t i = 0; i < streams.size(); ++i) {
    if (streams[i].revents == 0) continue;
    Capture& capture = *captures[i / 2];
    const ssize_t size = read(streams[i].fd, buffer.data(), buffer.size());
    std::string& text = i % 2 == 0 ? capture.out : capture.err;
    if (size > 0) text.append(buffer.data(), static_cast<std::size_t>(size));
    if (size == 0 || (size < 0 && errno != EINTR)) capture.our_ends_[i % 2].release();
  }
}

}  // namespace ltlsplit::cli
