#include "api/access.hpp"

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
    return core::Answer::satisfiable(core_lasso(answer.model, f.store()));
  }

  ltlsplit::ModelChecker& checker_;
  Limits limits_;
};

}  // namespace

Lasso public_lasso(const core::Lasso& lasso, const core::Variables& variables) {
  Lasso result;
  for (std::size_t i = 0; i < lasso.letters.size(); ++i) {
    (i < lasso.loop ? result.prefix : result.cycle)
        .push_back(names_in(core::true_among(lasso.letters[i], variables)));
  }
  return result;
}

core::Lasso core_lasso(const Lasso& lasso, core::FormulaStore& store) {
  core::Lasso result{{}, lasso.prefix.size()};
  for (const auto* steps : {&lasso.prefix, &lasso.cycle}) {
    for (const Names& step : *steps) {
      core::Letter& letter = result.letters.emplace_back();
      for (const std::string& name : step) core::assign(letter, store.variable(name), true);
    }
  }
  return result;
}

core::Limits core_limits(const Limits& limits) {
  core::LimitOptions options{{}, limits.memory_mib};
  if (limits.timeout) options.timeout = limits.timeout->count();
  return options.start(limits.stop);
}

core::Method core_method(const Options& options) {
  // Auto and Fast are the header's defaults, so they leave the choice open.
  core::MethodOptions method;
  if (options.algorithm == Algorithm::Ndc) method.algorithm = core::Algorithm::Ndc;
  if (options.algorithm == Algorithm::Dc) method.algorithm = core::Algorithm::Dc;
  if (options.checker != nullptr) {
    method.outside_checker = [options] {
      return std::make_unique<UsersChecker>(*options.checker, options.limits);
    };
  } else if (options.engine == Engine::Reference) {
    method.engine = core::Engine::Reference;
  }
  return core::Method(method);
}

}  // namespace ltlsplit
