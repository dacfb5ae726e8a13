#include "check/nodes.hpp"

#include <algorithm>

namespace ltlsplit::check {
namespace {

std::uint32_t hash_of(Kind kind, std::span<const Literal> operands) {
  auto hash = static_cast<std::uint64_t>(kind) << 32;
  for (const Literal operand : operands) {
    hash = (hash ^ operand.code) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32;
  }
  return static_cast<std::uint32_t>((hash * 0x9E3779B97F4A7C15) >> 32);
}

}  // namespace

Nodes::Nodes(const Specification& specification, Meter& meter)
    : meter_(meter), first_output_(static_cast<Node>(specification.inputs.size() + 1)) {
  for (const std::string& name : specification.inputs) declare(name, Kind::Input);
  for (const std::string& name : specification.outputs) declare(name, Kind::Output);
}

void Nodes::declare(const std::string& name, Kind kind) {
  meter_.hold(name.size() + 128);  // with its share of the tables that have a row for each variable
  require(variables_.try_emplace(name, size()).second, "a variable is declared twice", name);
  entries_.push_back({kind, kind == Kind::Output});
}

Node Nodes::variable(const std::string& name) const {
  const auto found = variables_.find(name);
  require(found != variables_.end(), "the variable is not declared", name);
  return found->second;
}

Node Nodes::make(Kind kind, std::span<const Literal> operands) {
  while (slots_.size() < 2 * entries_.size()) grow_slots();
  const std::uint32_t hash = hash_of(kind, operands);
  for (std::size_t at = hash;; ++at) {
    meter_.work(1);
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.node == 0) slot = {hash, append(kind, operands)};
    if (slot.hash == hash && this->kind(slot.node) == kind &&
        std::ranges::equal(this->operands(slot.node), operands)) {
      return slot.node;
    }
  }
}

Node Nodes::append(Kind kind, std::span<const Literal> operands) {
  meter_.hold(sizeof(Entry) + 2 * operands.size_bytes());
  const auto first = static_cast<std::uint32_t>(operands_.size());
  const bool output = kind != Kind::Copy && std::ranges::any_of(operands, [&](Literal a) {
                        return has_output(a.node());
                      });
  entries_.push_back({kind, output, first, static_cast<std::uint32_t>(operands.size())});
  operands_.insert(operands_.end(), operands.begin(), operands.end());
  sorted_operands_.insert(sorted_operands_.end(), operands.begin(), operands.end());
  std::sort(sorted_operands_.begin() + first, sorted_operands_.end());
  return size() - 1;
}

void Nodes::grow_slots() {
  meter_.hold(slots_.size() * sizeof(Slot));
  std::vector<Slot> larger(2 * slots_.size());
  for (const Slot slot : slots_) {
    if (slot.node == 0) continue;
    std::size_t at = slot.hash;
    while (larger[at & (larger.size() - 1)].node != 0) ++at;
    larger[at & (larger.size() - 1)] = slot;
  }
  slots_ = std::move(larger);
}

bool Nodes::has_operand(Node node, Literal operand) const {
  const auto first = sorted_operands_.begin() + entries_[node].first;
  return std::binary_search(first, first + entries_[node].count, operand);
}

}  // namespace ltlsplit::check
