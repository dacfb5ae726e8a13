#include "check/lines.hpp"

#include <algorithm>
#include <utility>

namespace ltlsplit::check {

bool Lines::advance() {
  ++number_;
  std::size_t length = 0;
  do {
    length = std::min(buffer_.find('\n', start_ + length), buffer_.size()) - start_;
    meter_.line(length);
  } while (start_ + length == buffer_.size() && read_more());
  if (start_ == buffer_.size()) return false;

  after_word_ = std::string_view(buffer_).substr(start_, length);
  start_ = std::min(start_ + length + 1, buffer_.size());
  meter_.read(length + 1);
  if (number_ == 1 && after_word_.starts_with("\xEF\xBB\xBF")) after_word_.remove_prefix(3);
  take();
  return true;
}

bool Lines::read_more() {
  constexpr std::size_t kBlock = 1 << 16;
  buffer_.erase(0, std::exchange(start_, 0));
  const std::size_t kept = buffer_.size();
  buffer_.resize(kept + kBlock);
  in_.read(buffer_.data() + kept, kBlock);
  require(!in_.bad(), "the file cannot be read");
  buffer_.resize(kept + static_cast<std::size_t>(in_.gcount()));
  return buffer_.size() > kept;
}

std::string_view Lines::take() {
  const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\r'; };
  const char* const end = after_word_.data() + after_word_.size();
  const char* first = after_word_.data();
  while (first != end && is_blank(*first)) ++first;
  const char* last = first;
  while (last != end && !is_blank(*last)) ++last;
  after_word_ = {last, end};
  return std::exchange(word_, {first, last});
}

bool Lines::skip(std::string_view word) {
  if (word_ != word) return false;
  take();
  return true;
}

std::string_view Lines::take_rest() {
  const std::string_view rest(word_.data(), word_.size() + after_word_.size());
  word_ = after_word_ = {};
  return rest;
}

}  // namespace ltlsplit::check
