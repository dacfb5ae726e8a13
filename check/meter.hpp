// The limits, which turn a huge or wasteful certificate into a message.
//
// Most lines cost no more than their length times the formula's. But a short line can name a long
// clause or a long model again and again, so such work is counted. The bytes read pay for it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "check/require.hpp"

namespace ltlsplit::check {

struct Limits {
  std::size_t file_bytes = std::size_t{1} << 30;
  std::size_t line_bytes = std::size_t{1} << 28;
  /// Of nodes, clauses, models and values. It also keeps every index within 32 bits.
  std::size_t memory_bytes = std::size_t{1} << 30;
  /// For each byte of the certificate and each byte of the specification.
  std::uint64_t work = 64;
};

class Meter {
 public:
  Meter(const Limits& limits, std::size_t specification_bytes)
      : limits_(limits), work_per_byte_(std::min(limits.work * specification_bytes, kNoOverflow)) {}

  bool exceeded() const { return exceeded_; }

  void line(std::size_t bytes) {
    require(within(bytes, limits_.line_bytes), "the line is longer than the checker's limit");
  }

  void read(std::size_t bytes) {
    read_ += bytes;
    require(within(read_, limits_.file_bytes), "the file is longer than the checker's limit");
  }

  void hold(std::size_t bytes) {
    held_ += bytes;
    require(within(held_, limits_.memory_bytes), "this needs more memory than the checker's limit");
  }

  /// The formula is read first, and is paid for by the one byte added here.
  void work(std::size_t units) {
    worked_ += units;
    require(within(worked_, (read_ + 1) * work_per_byte_),
            "this needs more work than a certificate of this size may ask for");
  }

 private:
  static constexpr std::uint64_t kNoOverflow = std::uint64_t{1} << 32;

  bool within(std::uint64_t used, std::uint64_t limit) {
    exceeded_ = used > limit;
    return !exceeded_;
  }

  Limits limits_;
  std::uint64_t work_per_byte_;
  std::uint64_t read_ = 0, held_ = 0, worked_ = 0;
  bool exceeded_ = false;
};

}  // namespace ltlsplit::check
