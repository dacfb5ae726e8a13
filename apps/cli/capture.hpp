// Collects what a child process writes to its standard output and error.
#pragma once

#include <array>
#include <span>
#include <string>

namespace ltlsplit::cli {

/// Everything here throws std::system_error.
class OwnedDescriptor {
 public:
  OwnedDescriptor() = default;
  OwnedDescriptor(const OwnedDescriptor&) = delete;
  OwnedDescriptor& operator=(const OwnedDescriptor&) = delete;
  ~OwnedDescriptor() { release(); }

  /// Takes the result of a system call. Renumbers it, in case we were started with a standard
  /// stream closed.
  void adopt(int descriptor);
  void release();
  int number() const { return number_; }

 private:
  int number_ = -1;
};

class Capture {
 public:
  Capture();

  /// For the child's descriptors 1 and 2.
  int out_end() const { return child_ends_[0].number(); }
  int err_end() const { return child_ends_[1].number(); }
  /// Once the child has them.
  void release_child_ends();
  /// Whether the child, or a process that it started, may still write.
  bool open() const { return our_ends_[0].number() >= 0 || our_ends_[1].number() >= 0; }

  /// Waits a moment for any of them to get something, and reads what has come.
  static void read_some(std::span<Capture* const> captures);

  std::string out;
  std::string err;

 private:
  std::array<OwnedDescriptor, 2> our_ends_;
  std::array<OwnedDescriptor, 2> child_ends_;
};

}  // namespace ltlsplit::cli
