#include "apps/cli/outside/outside_checker.hpp"

#include <fmt/core.h>

#include "ltl/evaluate.hpp"

namespace ltlsplit::cli {

Answer OutsideChecker::gave_up(const std::string& what_happened) const {
  return Answer::unknown(fmt::format("the checker {} {}", solver_.title(), what_happened));
}

Answer OutsideChecker::search(Formula f, Budget& budget) {
  const Variables variables = variables_of(f);
  const char* trouble = "cannot be asked: ";
  try {
    const ProcessResult ran =
        run_in_scratch_folder(solver_.command(), solver_.write(f, variables), budget);
    if (!ran.succeeded()) return gave_up(ran.describe());
    trouble = "printed something unreadable: ";
    const Claim claim = solver_.read(ran.out, variables, budget);
    if (claim.verdict == Verdict::Unsatisfiable) return Answer::unsatisfiable();
    if (!claim.model) return gave_up("gave up");
    if (!satisfies(*claim.model, f)) return gave_up("gave a lasso that is not a model");
    return Answer::satisfiable(shortest(*claim.model));
  } catch (const InputError& error) {
    return gave_up(std::string(trouble) + error.what());
  }
}

}  // namespace ltlsplit::cli
