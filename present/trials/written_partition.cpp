#include "present/trials/written_partition.hpp"

#include <algorithm>
#include <cctype>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/unicode.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {
namespace {

class PartitionReader {
 public:
  PartitionReader(const Specification& spec, std::string_view text)
      : spec_(spec), text_(text), has_brackets_(text.find_first_of("{[(") != text.npos) {}

  WrittenPartition read() {
    if (skip_blanks(text_, 0) == text_.size()) return {};
    while (at_ < text_.size() && result_.cause.empty()) read_token();
    if (!open_.empty()) fail(open_.back(), "this bracket is never closed");
    end_set();
    if (named_.empty()) fail(0, "this names no output");
    // With one set and no brackets, nothing shows that a space is not what parts the sets.
    if (!has_brackets_ && sets_.size() == 1 && first_space_) {
      fail(*first_space_, "does this space start a new set? Put each set in braces");
    }
    if (result_.cause.empty()) check_partition();
    return result_;
  }

 private:
  using Kind = WrittenPartition::Kind;

  /// The first fault is the one that counts.
  void fail(std::size_t offset, std::string cause, Kind kind = Kind::Unreadable) {
    if (result_.cause.empty()) result_ = {kind, {}, std::move(cause), offset};
  }

  void read_token() {
    constexpr std::u32string_view kBetweenSets = U";|/";
    // Quotes, and what is left of LaTeX.
    constexpr std::u32string_view kDecoration = U"\"'`‘’“”„$\\";
    const auto [c, length] = character_at(text_, at_);
    if (is_ascii_alphanumeric(c)) return read_word();
    if (c == '{' || c == '[' || c == '(') {
      if (!set_.empty()) fail(at_, "a set cannot hold both outputs and sets");
      open_.push_back(at_);
      may_name_ = true;
    } else if (c == '}' || c == ']' || c == ')') {
      if (open_.empty()) return fail(at_, "this bracket closes nothing");
      open_.pop_back();
      end_set();
      may_name_ = false;
    } else if (kBetweenSets.find(c) != kBetweenSets.npos || (c == '\n' && !has_brackets_)) {
      if (has_brackets_ && !set_.empty()) {
        fail(at_, "does this start a new set? Put each set in braces of its own");
      }
      if (c != '\n' || !after_comma_) end_set();
    } else if (c == ',') {
      after_comma_ = true;
    } else if (!is_blank(c) && kDecoration.find(c) == kDecoration.npos &&
               !(c == '.' && skip_blanks(text_, at_ + 1) == text_.size())) {
      fail(at_, "unexpected character " + in_quotes(printable(text_.substr(at_, length))));
    }
    at_ += length;
  }

  void read_word() {
    const std::size_t start = at_;
    std::string word;
    for (; at_ < text_.size() && is_ascii_alphanumeric(character_at(text_, at_).code); ++at_)
      word += static_cast<char>(std::tolower(text_[at_]));
    if (word == "and" && has_brackets_) return;
    // Names may run together, as in abc or a1a2: each is a letter and perhaps a number.
    const std::size_t before = set_.size();
    for (std::size_t i = 0, end = 0; i < word.size(); i = end) {
      end = std::min(word.find_first_not_of("0123456789", i + 1), word.size());
      const Formula variable = variable_named(word.substr(i, end - i));
      if (variable.is_null() || (end - i < word.size() && contains(spec_.inputs, variable))) {
        return fail(start, in_quotes(text_.substr(start, at_ - start)) + " is no output");
      }
      set_.push_back(variable);
      named_.emplace_back(variable, start + i);
    }
    if (has_brackets_ && !may_name_) fail(start, "this is in no set; put each set in braces");
    if (before > 0 && (last_ran_together_ || set_.size() > before + 1) && !has_brackets_) {
      fail(start, "does this start a new set? Put each set in braces");
    }
    if (before > 0 && !after_comma_) note_gap(first_space_);
    if (before > 0 && after_comma_) note_gap(first_comma_);
    if (!has_brackets_ && first_space_ && first_comma_) {
      fail(std::max(*first_space_, *first_comma_),
           "do the commas or the spaces part the sets? Put each set in braces");
    }
    last_ran_together_ = set_.size() > before + 1;
    after_comma_ = false;
    word_end_ = at_;
  }

  void note_gap(std::optional<std::size_t>& first) const { first = first.value_or(word_end_); }

  /// Null if there is none.
  Formula variable_named(const std::string& name) const {
    const auto found = std::ranges::find(variables_, name, &Formula::name);
    return found == variables_.end() ? Formula() : *found;
  }

  void end_set() {
    if (!set_.empty()) sets_.push_back(std::move(set_));
    set_.clear();
  }

  void check_partition() {
    Variables placed;
    for (const auto& [variable, offset] : named_) {
      const bool is_input = contains(spec_.inputs, variable);
      if (is_input || contains(placed, variable)) {
        const char* cause = is_input ? " is an input, and only outputs are split" : " comes twice";
        return fail(offset, variable.name() + cause, Kind::NotPartition);
      }
      placed.push_back(variable);
    }
    if (const Variables missing = without(spec_.outputs, placed); !missing.empty()) {
      return fail(0, "it leaves out " + set_text(missing), Kind::NotPartition);
    }
    result_ = {Kind::Sets, in_order(sets_, spec_.outputs)};
  }

  const Specification& spec_;
  const Variables variables_ = spec_.variables();
  std::string_view text_;
  bool has_brackets_;
  std::size_t at_ = 0;
  /// The offsets of the open brackets. Names may follow one, until any bracket closes.
  std::vector<std::size_t> open_;
  bool may_name_ = false;
  /// Of the last word: where it ended, whether it held several names, and whether a comma followed.
  std::size_t word_end_ = 0;
  bool last_ran_together_ = false;
  bool after_comma_ = false;
  /// The first gap of each kind between two names of one set.
  std::optional<std::size_t> first_space_;
  std::optional<std::size_t> first_comma_;
  Variables set_;
  Partition sets_;
  std::vector<std::pair<Formula, std::size_t>> named_;
  WrittenPartition result_;
};

}  // namespace

WrittenPartition read_written_partition(const Specification& spec, std::string_view text) {
  return PartitionReader(spec, text).read();
}

}  // namespace ltlsplit::core
