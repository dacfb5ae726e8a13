#include "api/sat_based.hpp"

#include "automata/fast/fast_checker.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "ltl/errors.hpp"

namespace ltlsplit::core {

#ifndef LTLSPLIT_WITHOUT_CADICAL

bool has_sat_based_code() { return true; }

SatBased sat_based(const std::string& /*user*/) {
  return {[](bool keeps_trails) -> std::unique_ptr<ModelChecker> {
            return std::make_unique<FastChecker>(Techniques{}, keeps_trails);
          },
          [](const Specification& spec, const Environment& environment) {
            return decompose_between_bounds(spec, environment);
          },
          test_crossing_part,
          split,
          split_by_syntax,
          block_automaton,
          write_certificate};
}

#else

bool has_sat_based_code() { return false; }

SatBased sat_based(const std::string& user) {
  throw InputError(user + " needs the SAT solver CaDiCaL, and this ltlsplit was built without it");
}

#endif

}  // namespace ltlsplit::core
