#include "automata/fast/fast_checker.hpp"

#include <algorithm>

#include "automata/fast/reduction.hpp"
#include "automata/fast/scc_search.hpp"
#include "automata/fast/short_lassos.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

struct FastChecker::Query {
  explicit Query(Formula f) : reduction(f) {}

  Reduction reduction;
  bool reduced = false;
  std::size_t shapes_tried = 0;
  /// The work that the current turn may take, and how much of it the SCC search has left.
  std::uint64_t turn = 0;
  std::uint64_t search_owed = 0;
  std::shared_ptr<Knowledge> knowledge;
  std::optional<SccSearch> search;
};

FastChecker::FastChecker(const Techniques& techniques, bool keeps_trails)
    : techniques_(techniques), keeps_trails_(keeps_trails) {}
FastChecker::~FastChecker() = default;

void FastChecker::forget(Formula f) { unfinished_.erase(f.id()); }

const Refutation* FastChecker::refutation_of(Formula f) const {
  const auto found = refutations_.find(f.id());
  return store_ == f.store().identity() && found != refutations_.end() ? found->second.get()
                                                                       : nullptr;
}

void FastChecker::keep_refutation(Formula f, const Query& query) {
  const std::shared_ptr<Trail> trail = query.knowledge ? query.knowledge->steps.trail : nullptr;
  refutations_.try_emplace(f.id(), std::make_unique<Refutation>(Refutation{
                                       query.reduction.steps(), query.reduction.formula(), trail,
                                       trail ? trail->size() : 0}));
}

Answer FastChecker::search(Formula f, Budget& budget) {
  if (store_ != f.store().identity()) {
    unfinished_.clear();
    last_knowledge_.reset();
    refutations_.clear();
    store_ = f.store().identity();
  }
  // Taken out, so that any exception but LimitReached discards what it may have left half done.
  std::unique_ptr<Query> query = std::move(unfinished_[f.id()]);
  forget(f);
  if (!query) query = std::make_unique<Query>(f);
  const std::uint64_t states_before = query->search ? query->search->states() : 0;
  const auto count_states = [&] {
    states_ += query->search ? query->search->states() - states_before : 0;
  };
  try {
    Answer answer = resume(*query, budget);
    count_states();
    if (keeps_trails_ && answer.verdict == Verdict::Unsatisfiable) keep_refutation(f, *query);
    if (query->knowledge && techniques_.reuse) last_knowledge_ = query->knowledge;
    return answer;
  } catch (const LimitReached&) {
    count_states();
    unfinished_[f.id()] = std::move(query);
    throw;
  }
}

Answer FastChecker::resume(Query& query, Budget& budget) {
  if (!query.reduced) {
    if (techniques_.reduction) query.reduction.reduce(budget);
    query.turn = 2000 + 4 * Subformulas(query.reduction.formula()).size();
    query.reduced = true;
  }
  const auto found = [&](Lasso model) {
    return Answer::satisfiable(shortest(query.reduction.restore(std::move(model))));
  };
  if (is_constant(query.reduction.formula())) {
    return query.reduction.formula().is(Op::True) ? found({{Letter{}}, 0})
                                                  : Answer::unsatisfiable();
  }
  while (true) {
    if (query.search_owed == 0) {
      if (auto model = try_next_shape(query, budget)) return found(std::move(*model));
      query.search_owed = query.turn;
      query.turn *= 2;
    }
    if (!query.search) start_search(query);
    Budget turn(budget, query.search_owed);
    std::optional<Lasso> model;
    if (within_allowance(budget, [&] { model = query.search->run(turn); })) {
      return model ? found(std::move(*model)) : Answer::unsatisfiable();
    }
    query.search_owed -= std::min(query.search_owed, turn.spent());
  }
}

/// A shape that needs more than its turn is not tried again.
std::optional<Lasso> FastChecker::try_next_shape(Query& query, Budget& budget) const {
  if (!techniques_.short_lassos) return std::nullopt;
  Budget turn(budget, query.turn / 2);
  try {
    return model_of_shape(query.reduction.formula(), nth_shape(query.shapes_tried++), turn);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

void FastChecker::start_search(Query& query) {
  const Problem problem = make_problem(query.reduction.formula());
  query.knowledge = std::move(last_knowledge_);
  const auto applies = [&](const std::vector<Formula>& assumed) {
    return !assumed.empty() && std::includes(problem.invariants.begin(), problem.invariants.end(),
                                             assumed.begin(), assumed.end());
  };
  if (!query.knowledge || !applies(query.knowledge->steps.invariants())) {
    query.knowledge = std::make_shared<Knowledge>();
    if (keeps_trails_) query.knowledge->steps.trail = std::make_shared<Trail>();
  }
  if (keeps_trails_) {
    query.knowledge->steps.trail->push_back({TrailEntry::Kind::Query, query.reduction.formula()});
  }
  query.search.emplace(*query.knowledge, query.knowledge->steps.add(problem), techniques_);
}

}  // namespace ltlsplit::core
