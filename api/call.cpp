#include "api/call.hpp"

#include <algorithm>

#include "api/memory.hpp"
#include "automata/fast/fast_checker.hpp"
#include "automata/reference_checker.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit {
namespace {

class UsersChecker final : public core::ModelChecker {
 public:
  UsersChecker(ltlsplit::ModelChecker& checker, const Limits& limits)
      : checker_(checker), limits_(limits) {}

 private:
  core::Answer search(core::Formula f, core::Budget& budget) override {
    if (const auto deadline = budget.limits().deadline)
      limits_.timeout = *deadline - core::Clock::now();
    const Satisfiability answer = checker_.check(core::to_string(f), limits_);
    if (answer.result == Satisfiability::Result::Unsatisfiable)
      return core::Answer::unsatisfiable();
    if (answer.result != Satisfiability::Result::Satisfiable) {
      return core::Answer::unknown(answer.stopped.empty() ? "the model checker gave up"
                                                          : answer.stopped);
    }
    core::Lasso model{{}, answer.model.prefix.size()};
    for (const auto* steps : {&answer.model.prefix, &answer.model.cycle}) {
      for (const Names& step : *steps) {
        core::Letter& letter = model.letters.emplace_back();
        for (const std::string& name : step) core::assign(letter, f.store().variable(name), true);
      }
    }
    return core::Answer::satisfiable(std::move(model));
  }

  ltlsplit::ModelChecker& checker_;
  Limits limits_;
};

std::unique_ptr<core::ModelChecker> checker_for(const Options& options) {
  if (options.checker != nullptr)
    return std::make_unique<UsersChecker>(*options.checker, options.limits);
  if (options.engine == Engine::Reference) return std::make_unique<core::ReferenceChecker>();
  return std::make_unique<core::FastChecker>();
}

core::Algorithm algorithm_for(const Options& options) {
  if (options.algorithm == Algorithm::Dc) return core::Algorithm::Dc;
  const bool fast = options.checker == nullptr && options.engine == Engine::Fast;
  return options.algorithm == Algorithm::Auto && fast ? core::Algorithm::Auto
                                                      : core::Algorithm::Ndc;
}

}  // namespace

Call::Call(const Options& options)
    : checker_(checker_for(options)),
      budget_(core::limits_from_now(options.limits.timeout, options.limits.memory_mib,
                                    options.limits.stop, core::resident_bytes)),
      algorithm_(algorithm_for(options)) {}

}  // namespace ltlsplit
