#include "api/partitions.hpp"

#include <sstream>

#include "ltl/io/reader.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {

Partition checked_partition(const Specification& spec, const Partition& sets,
                            const std::string& name) {
  Variables placed;
  for (const Variables& set : sets) {
    if (const Variables twice = within(set, placed); !twice.empty()) {
      throw InputError(name + " has " + set_text(twice) + " in two blocks; put each output in one");
    }
    placed.insert(placed.end(), set.begin(), set.end());
  }
  if (const Variables missing = without(spec.outputs, placed); !missing.empty()) {
    throw InputError(name + " leaves out " + set_text(missing) + "; put each output in a block");
  }
  return in_order(sets, spec.outputs);
}

Partition read_partition(const Specification& spec, const std::string& text) {
  Partition sets;
  std::istringstream lists(text);
  for (std::string list; std::getline(lists, list, ';');) {
    sets.push_back(within(spec.outputs, find_outputs(spec, list, "--partition")));
  }
  return checked_partition(spec, sets, "--partition");
}

}  // namespace ltlsplit::core
