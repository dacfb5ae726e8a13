// Where the conjuncts of a specification are written.
#pragma once

#include <map>
#include <set>
#include <string>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

struct Place {
  std::string file;
  /// From 1; 0 if it is not known.
  std::size_t line = 0;

  bool operator==(const Place&) const = default;
};

struct Places {
  /// By a conjunct, and whether it is assumed there. `a` of G(a & b) is listed as G a.
  std::map<std::pair<Formula, bool>, Place> of;
  /// The implications that the format itself makes of assumptions and guarantees.
  std::set<Formula> contracts;
};

}  // namespace ltlsplit::core
