#include "decomp/auto/bounds.hpp"

#include <algorithm>

namespace ltlsplit::core {

Bounds::Bounds(const Specification& spec, const Partition& upper)
    : spec_(spec), classes_(spec.outputs) {
  for (const Variables& outputs : upper) add_set({outputs, outputs.size() == 1, Proof::Syntax});
}

void Bounds::add_set(Block set) {
  for (Formula output : set.outputs) set_of_[output] = sets_.size();
  sets_.push_back(std::move(set));
}

Partition Bounds::open_classes() {
  Partition open;
  for (const Block& set : sets_) {
    if (set.minimal) continue;
    for (Variables& members : classes_of(set.outputs)) open.push_back(std::move(members));
  }
  std::stable_sort(open.begin(), open.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  return open;
}

bool Bounds::is_open_class(const Variables& V) {
  const Partition classes = classes_of(region_of(V));
  return classes.size() > 1 && std::find(classes.begin(), classes.end(), V) != classes.end();
}

void Bounds::link(Link link) {
  const Formula anchor = link.traces.set.front();
  for (Formula output : link.linked) classes_.unite(anchor, output);
  Block& region = sets_[set_of_.at(anchor)];
  region.minimal = classes_of(region.outputs).size() == 1;
  links_.push_back(std::move(link));
}

void Bounds::settle(const Variables& V) {
  Block& rest = sets_[set_of_.at(V.front())];
  rest.outputs = without(rest.outputs, V);
  rest.proof = Proof::Remainder;  // Lemma 5
  rest.minimal = classes_of(rest.outputs).size() == 1;
  add_set({V, true, Proof::Tableau});
}

Decomposition Bounds::decomposition(Status status) const {
  return make_decomposition(spec_, status, sets_);
}

}  // namespace ltlsplit::core
