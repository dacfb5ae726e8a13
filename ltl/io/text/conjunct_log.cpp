#include "ltl/io/text/conjunct_log.hpp"

#include <algorithm>

namespace ltlsplit::core {

std::vector<ConjunctLog::Entry>::iterator ConjunctLog::first_from(std::size_t begin) {
  return std::ranges::lower_bound(entries_, begin, {}, &Entry::begin);
}

void ConjunctLog::note(Formula f, std::size_t begin) {
  if (!f.is(Op::And)) entries_.insert(first_from(begin), {f, begin});
}

void ConjunctLog::apply(Formula f, std::size_t begin, std::size_t second) {
  if (f.is(Op::And)) return;
  const auto first = first_from(begin);
  if (f.is(Op::Implies)) {
    for (auto entry = first; entry != entries_.end(); ++entry) {
      entry->is_assumed = entry->is_assumed || entry->begin < second;
      entry->in_implication = true;
    }
    return;
  }
  const auto is_struck = [&](const Entry& entry) {
    return !f.is(Op::Always) || entry.in_implication;
  };
  entries_.erase(std::remove_if(first, entries_.end(), is_struck), entries_.end());
  for (auto entry = first_from(begin); entry != entries_.end(); ++entry)
    entry->formula = G(entry->formula);
}

void ConjunctLog::assume_from(std::size_t begin) {
  for (auto entry = first_from(begin); entry != entries_.end(); ++entry) entry->is_assumed = true;
}

void ConjunctLog::add_to(Places& places, const Text& text) const {
  const std::string_view written = text.origin != nullptr ? text.origin->content : text.content;
  std::size_t counted = 0;
  std::size_t line = text.first_line;
  for (const Entry& entry : entries_) {
    const std::size_t offset =
        text.origin != nullptr ? text.origin->offset_of(entry.begin) : entry.begin;
    for (; counted < std::min(offset, written.size()); ++counted)
      line += written[counted] == '\n' ? 1 : 0;
    places.of.try_emplace({entry.formula, entry.is_assumed}, Place{std::string(text.name), line});
  }
}

}  // namespace ltlsplit::core
