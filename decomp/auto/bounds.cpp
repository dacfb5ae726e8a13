#include "decomp/auto/bounds.hpp"

#include <algorithm>
#include <map>

#include "decomp/groups.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {

Bounds::Bounds(const Specification& spec, const Partition& upper)
    : spec_(spec), classes_(spec.outputs) {
  for (const Variables& outputs : upper) put_set(sets_.size(), outputs, Proof::Syntax);
}

void Bounds::put_set(std::size_t place, Variables outputs, Proof proof) {
  for (Formula output : outputs) set_of_[output] = place;
  const std::size_t classes = outputs.size() == 1 ? 1 : classes_of(outputs).size();
  if (place == sets_.size()) sets_.emplace_back();
  if (sets_[place].classes > 1) --open_regions_;
  if (classes > 1) ++open_regions_;
  sets_[place] = {{std::move(outputs), classes == 1, proof}, classes};
}

Partition Bounds::open_classes() {
  Partition open;
  for (const Set& set : sets_) {
    if (set.block.minimal) continue;
    for (Variables& members : classes_of(set.block.outputs)) open.push_back(std::move(members));
  }
  std::stable_sort(open.begin(), open.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  return open;
}

void Bounds::link(Link link) {
  const std::size_t place = set_of_.at(link.set.front());
  for (Formula output : link.linked) {
    self_check(set_of_.at(output) == place, "a link crosses an independent set");
    if (!classes_.unite(link.set.front(), output) || --sets_[place].classes > 1) continue;
    sets_[place].block.minimal = true;
    --open_regions_;
  }
  links_.push_back(std::move(link));
}

void Bounds::settle(const Variables& V) {
  put_set(set_of_.at(V.front()), without(region_of(V), V), Proof::Remainder);  // Lemma 5
  put_set(sets_.size(), V, Proof::Tableau);
}

void Bounds::refine(const Partition& sets) {
  const Groups groups(sets);
  for (std::size_t place = sets_.size(); place-- > 0;) {
    std::map<Group, Variables> shares;
    for (Formula output : sets_[place].block.outputs) shares[groups.of(output)].push_back(output);
    if (shares.size() == 1) continue;
    for (auto& [group, share] : shares) {
      for (const Variables& members : classes_of(share)) {
        self_check(classes_.size_of_class(members.front()) == members.size(),
                   "an independent set cuts a class");
      }
      put_set(group == shares.begin()->first ? place : sets_.size(), std::move(share),
              Proof::Tableau);
    }
  }
}

Decomposition Bounds::decomposition(Status status) const {
  std::vector<Block> blocks;
  blocks.reserve(sets_.size());
  for (const Set& set : sets_) blocks.push_back(set.block);
  return make_decomposition(spec_, status, std::move(blocks));
}

}  // namespace ltlsplit::core
