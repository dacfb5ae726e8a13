#include "automata/proof/propagator.hpp"

#include <algorithm>

#include "ltl/errors.hpp"

namespace ltlsplit::core {

std::size_t Propagator::number_of(Literal l) {
  const auto [entry, is_new] = numbers_.try_emplace(std::abs(l), nodes_.size());
  if (is_new) {
    nodes_.push_back(std::abs(l));
    watches_.resize(2 * nodes_.size());
    is_true_.resize(2 * nodes_.size());
    reasons_.push_back(kAssumed);
    needed_.push_back(false);
  }
  return entry->second;
}

void Propagator::add(Clause clause) {
  const auto begin = static_cast<Index>(codes_.size());
  for (const Literal l : derivation_.literals(clause)) codes_.push_back(code_of(l));
  std::sort(codes_.begin() + begin, codes_.end());
  codes_.erase(std::unique(codes_.begin() + begin, codes_.end()), codes_.end());
  const auto opposite = [](Code a, Code b) { return (a ^ 1U) == b; };
  if (std::adjacent_find(codes_.begin() + begin, codes_.end(), opposite) != codes_.end()) {
    return codes_.resize(begin);
  }
  const auto index = static_cast<Index>(stored_.size());
  stored_.push_back({clause, begin, static_cast<Index>(codes_.size())});
  if (codes_.size() == begin + 1) return units_.push_back(index);
  watches_[codes_[begin]].push_back({index, codes_[begin + 1]});
  watches_[codes_[begin + 1]].push_back({index, codes_[begin]});
}

void Propagator::assign(Code code, Index reason) {
  if (is_true_[code] != 0) return;
  is_true_[code] = 1;
  reasons_[code / 2] = reason;
  assigned_.push_back(code);
}

std::optional<Clause> Propagator::derive(const Literals& goal) {
  derivation_.budget().spend(1 + assigned_.size() / 64);
  for (const Code code : assigned_) is_true_[code] = 0;
  assigned_.clear();
  for (const Literal l : goal) {
    const Code code = code_of(l);
    if (is_true_[code] != 0) return derivation_.rup({l, -l}, {});
    assign(code ^ 1U, kAssumed);
  }
  const std::optional<Index> conflict = propagate();
  return conflict ? std::optional(explain(*conflict)) : std::nullopt;
}

std::optional<Propagator::Index> Propagator::propagate() {
  for (const Index unit : units_) {
    const Code code = codes_[stored_[unit].begin];
    if (is_true_[code ^ 1U] != 0) return unit;
    assign(code, unit);
  }
  // NOLINTNEXTLINE(modernize-loop-convert): it grows on the way
  for (std::size_t i = 0; i < assigned_.size(); ++i) {
    if (const auto conflict = visit_watches(assigned_[i] ^ 1U)) return conflict;
  }
  return std::nullopt;
}

std::optional<Propagator::Index> Propagator::visit_watches(Code falsified) {
  const auto is_not_false = [this](Code code) { return is_true_[code ^ 1U] == 0; };
  std::vector<Watch>& watches = watches_[falsified];
  for (std::size_t i = 0; i < watches.size();) {
    Watch& watch = watches[i++];
    if (is_true_[watch.blocker] != 0) continue;
    const auto first = codes_.begin() + stored_[watch.stored].begin;
    const auto last = codes_.begin() + stored_[watch.stored].end;
    if (first[0] == falsified) std::swap(first[0], first[1]);
    watch.blocker = first[0];
    if (is_true_[first[0]] != 0) continue;
    if (const auto other = std::find_if(first + 2, last, is_not_false); other != last) {
      std::swap(first[1], *other);
      watches_[first[1]].push_back(watch);
      watches[--i] = watches.back();
      watches.pop_back();
    } else if (is_not_false(first[0])) {
      assign(first[0], watch.stored);
    } else {
      return watch.stored;
    }
  }
  return std::nullopt;
}

Clause Propagator::explain(Index conflict) {
  Literals used;
  Clauses hints;
  const auto use = [&](Index index) {
    hints.push_back(stored_[index].clause);
    for (Index i = stored_[index].begin; i < stored_[index].end; ++i) needed_[codes_[i] / 2] = true;
  };
  use(conflict);
  for (auto code = assigned_.rbegin(); code != assigned_.rend(); ++code) {
    const std::size_t number = *code / 2;
    if (!needed_[number]) continue;
    if (reasons_[number] != kAssumed) {
      use(reasons_[number]);
    } else {
      used.push_back(*code % 2 == 0 ? -nodes_[number] : nodes_[number]);
    }
    needed_[number] = false;
  }
  if (hints.size() == 1) return hints.front();
  return derivation_.rup({used.rbegin(), used.rend()}, {hints.rbegin(), hints.rend()});
}

Literal Propagator::open_node() const {
  for (std::size_t number = 0; number < nodes_.size(); ++number) {
    if (is_true_[2 * number] == 0 && is_true_[2 * number + 1] == 0) return nodes_[number];
  }
  return 0;
}

Clause by_propagation(Derivation& derivation, const Literals& goal, const Clauses& clauses) {
  Propagator propagator(derivation);
  for (const Clause clause : clauses) propagator.add(clause);
  const std::optional<Clause> derived = propagator.derive(goal);
  if (!derived) throw SelfCheckFailed("a step of the certificate does not follow");
  return *derived;
}

}  // namespace ltlsplit::core
