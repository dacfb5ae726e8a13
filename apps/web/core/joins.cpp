// Two lassos that the user edits, and their join.
#include "apps/web/core/questions.hpp"
#include "ltl/evaluate.hpp"
#include "present/explain/notation.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::web {
using namespace core;
namespace {

/// The page has a button for each variable at each position.
constexpr std::size_t kMostPositions = 32;

/// Names that the specification no longer has are dropped.
Lasso lasso_in(const Specification& spec, const Json& given) {
  Lasso lasso{{}, given.at("prefix").size()};
  for (const char* part : {"prefix", "cycle"}) {
    for (const Json& names : given.at(part)) {
      Letter& letter = lasso.letters.emplace_back();
      for (Formula variable : Job::named(spec.variables(), names)) assign(letter, variable, true);
    }
  }
  if (lasso.loop == lasso.letters.size()) throw InputError("the cycle of a lasso cannot be empty");
  if (lasso.letters.size() > kMostPositions) throw InputError("the lassos are too long to edit");
  return lasso;
}

/// A model if one is soon found, with a prefix and a cycle to edit.
Lasso starting_lasso(const Job& job, const Specification& spec) {
  constexpr std::uint64_t kWork = 200'000;
  const Answer found =
      job.call().environment().checker.check_within(spec.formula, kWork, job.budget);
  const bool fits =
      found.verdict == Verdict::Satisfiable && found.model.letters.size() + 2 <= kMostPositions;
  const Lasso lasso = fits ? found.model : Lasso{{{}}, 0};
  return reshape(lasso, common_shape(lasso.shape(), {2, 1}));
}

/// Null for a model.
Json failure_data(const Specification& spec, const Lasso& lasso) {
  if (satisfies(lasso, spec.formula)) return nullptr;
  const Failure failure = locate_failure(unrolled_to_failure(lasso, spec.formula), spec.formula);
  return {{"step", failure.position},
          {"formula", paper_formula(failure.subformula)},
          {"requirement", paper_formula(failure.requirement)}};
}

}  // namespace

Json answer_join(const Job& job) {
  const Specification spec = job.read();
  const bool is_given = job.request.contains("left");
  Dependence traces{Job::named(spec.outputs, job.request.at("set")), {}, {}, {}};
  traces.left = is_given ? lasso_in(spec, job.request.at("left")) : starting_lasso(job, spec);
  traces.right = is_given ? lasso_in(spec, job.request.at("right")) : traces.left;
  if (traces.left.shape() != traces.right.shape()) {
    throw InputError("the two lassos must have one shape");
  }
  traces.right = join_on(spec.inputs, traces.left, traces.right);
  traces.join = join_on(traces.set, traces.left, traces.right);

  Json reply{{"traces", dependence_json(spec, traces)}};
  for (const auto& [name, lasso] :
       {std::pair{"left", &traces.left}, {"right", &traces.right}, {"join", &traces.join}}) {
    reply["failures"][name] = failure_data(spec, *lasso);
    reply["truths"][name] = truth_data(*lasso, spec.formula);
  }
  return reply;
}

Json answer_witness(const Job& job) {
  const Specification spec = job.read();
  const IndependenceResult tested =
      job.call().is_independent(spec, Job::named(spec.outputs, job.request.at("set")));
  if (tested.result == Independence::Unknown) throw GaveUp(tested.reason);
  if (!tested.dependence) return Json::object();
  const Dependence traces = unrolled_to_failure(*tested.dependence, spec.formula);
  if (traces.join.letters.size() > kMostPositions) {
    throw InputError(set_text(traces.set) + " is dependent, but the witness is too long to edit");
  }
  return {{"traces", dependence_json(spec, traces)}};
}

}  // namespace ltlsplit::web
