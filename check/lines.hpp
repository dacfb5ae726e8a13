// Cuts a stream into lines, and the current line into words. Only that line is kept in memory.
#pragma once

#include <istream>
#include <string>
#include <string_view>

#include "check/meter.hpp"

namespace ltlsplit::check {

class Lines {
 public:
  Lines(std::istream& in, Meter& meter) : in_(in), meter_(meter) {}

  /// Moves to the next line, or returns false at the end.
  bool advance();
  /// From 1. At the end, it is one more than the last line's.
  std::size_t number() const { return number_; }

  /// The next word of the line, or nothing at its end.
  std::string_view peek() const { return word_; }
  std::string_view take();
  /// Takes the next word if it is this one.
  bool skip(std::string_view word);
  /// Takes all that is left of the line.
  std::string_view take_rest();

 private:
  bool read_more();

  std::istream& in_;
  Meter& meter_;
  std::string buffer_;
  std::size_t start_ = 0;  ///< of the next line in the buffer
  std::size_t number_ = 0;
  std::string_view word_, after_word_;
};

}  // namespace ltlsplit::check
