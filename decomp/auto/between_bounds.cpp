#include "decomp/auto/between_bounds.hpp"

#include <map>
#include <set>
#include <utility>

#include "automata/fast/short_lassos.hpp"
#include "decomp/auto/bounds.hpp"
#include "decomp/auto/cut_query.hpp"
#include "decomp/auto/determined.hpp"
#include "decomp/auto/linker.hpp"
#include "decomp/auto/shape_search.hpp"
#include "decomp/auto/syntactic_bound.hpp"
#include "decomp/auto/telling_traces.hpp"
#include "decomp/local/locality.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// Years of work, and far from overflow.
constexpr std::uint64_t kMostAllowance = std::uint64_t{1} << 48U;

Specification in_normal_form(Specification spec) {
  spec.formula = negation_normal_form(spec.formula);
  return spec;
}

Variables outputs_of(const Partition& sets) {
  Variables outputs;
  for (const Variables& V : sets) outputs.insert(outputs.end(), V.begin(), V.end());
  return outputs;
}

class BetweenBounds {
 public:
  BetweenBounds(const Specification& spec, const Environment& environment, const Pace& pace)
      : spec_(spec),
        normal_(in_normal_form(spec)),
        environment_(environment),
        pace_(pace),
        allowance_(pace.first_allowance * (1 + Subformulas(spec.formula).size() / 2000)),
        bounds_(spec, syntactic_partition(normal_.formula, spec.outputs)) {
    syntax_.time = Clock::now() - start_;
  }

  Decomposition run() {
    const std::uint64_t states_before = environment_.checker.states();
    const std::uint64_t queries_before = environment_.checker.queries();
    bool has_model = true;
    const auto stopped = stop_reason([&] { has_model = narrow_bounds(); });
    Decomposition result =
        has_model ? bounds_.decomposition(stopped ? Status::Independent : Status::Minimal)
                  : unsatisfiable_decomposition(spec_);
    result.stopped = stopped.value_or("");
    result.links = bounds_.links();
    if (local_) result.loose = local_->loose();
    result.cuts = std::move(cuts_);
    result.determined = std::move(determined_outputs_);
    result.model = std::move(model_);
    tableau_.queries = environment_.checker.queries() - queries_before;
    tableau_.states = environment_.checker.states() - states_before;
    result.phases = {syntax_, lassos_, tableau_};
    return result;
  }

 private:
  /// False if φ has no model.
  bool narrow_bounds() {
    report_progress();
    start_locally();
    while (shapes_ < pace_.first_shapes) link_in_next_shape(environment_.budget);
    // One more, if those were cheap.
    if (shapes_ < pace_.most_shapes && work_on_shapes_ < allowance_)
      link_in_next_shape(environment_.budget);
    while (true) {
      if (!satisfiable_) {
        Answer answer = ask(spec_.formula);
        if (answer.verdict == Verdict::Unsatisfiable) return false;
        satisfiable_ = answer.verdict == Verdict::Satisfiable;
        model_ = std::move(answer.model);
      }
      if (local_ && local_->loosen()) report_progress();
      link_beside_a_model_of(!spec_.formula, spec_.inputs);
      ask_about_classes();
      if (satisfiable_ && bounds_.have_met()) return true;
      allowance_ = std::min(allowance_, kMostAllowance) * 2;
    }
  }

  void start_locally() {
    const auto open =
        std::ranges::count_if(spec_.outputs, [&](Formula z) { return bounds_.is_open(z); });
    if (open == 0 || std::cmp_less(open, pace_.fewest_outputs_for_locality)) return;
    const Meter meter(lassos_, environment_.budget);
    local_.emplace(spec_, bounds_, pace_.window_width, environment_);
    if (std::optional<Lasso> model = local_->start(2 * allowance_)) {
      satisfiable_ = true;
      model_ = std::move(*model);
    }
    report_progress();
  }

  void link_in_next_shape(Budget& budget) {
    const std::uint64_t before = budget.spent();
    link_in(nth_shape(shapes_++), {}, budget);
    work_on_shapes_ += budget.spent() - before;
  }

  /// Looks for dependences whose right model has the `kept` variables from a model of `f`
  /// (telling_traces.hpp). With those given, even a long shape is cheap.
  void link_beside_a_model_of(Formula f, const Variables& kept) {
    if (bounds_.have_met() || answered_.contains(f)) return;
    const Answer answer = ask(f);
    if (answer.verdict == Verdict::Unknown) return let_lassos_catch_up();
    answered_.insert(f);
    if (answer.verdict == Verdict::Unsatisfiable) return;
    Wires frozen;
    for (Formula variable : kept) frozen[variable] = Circuit::fixed_wire(variable, answer.model);
    link_in(answer.model.shape(), std::move(frozen), environment_.budget);
  }

  /// Links until every class is independent in the shape, or a query takes more than its allowance.
  void link_in(Shape shape, Wires frozen, Budget& budget) {
    if (bounds_.have_met()) return;
    const Meter meter(lassos_, budget);
    within_allowance(environment_.budget, [&] {
      const Partition undecided = bounds_.open_classes();
      ShapeSearch search(spec_, undecided, shape, budget, std::move(frozen));
      if (local_) search.prefer_differences();
      for (std::size_t known = bounds_.links().size(); !bounds_.have_met();) {
        ++lassos_.queries;
        Budget allowed(budget, 2 * allowance_);
        auto found = search.dependence(allowed);
        if (!found) return;
        link(std::move(*found), outputs_of(undecided));
        for (; known < bounds_.links().size(); ++known)
          search.keep_together(bounds_.links()[known]);
      }
    });
    report_progress();
  }

  /// Where the tableau is slow, longer lassos get a share of the work. Only a share, because
  /// they cannot prove a class independent, and refuting them grows costly.
  void let_lassos_catch_up() {
    constexpr std::uint64_t kShare = 4;
    while (kShare * work_on_shapes_ < tableau_.work && shapes_ < pace_.most_shapes) {
      Budget share(environment_.budget, tableau_.work / kShare);
      link_in_next_shape(share);
    }
  }

  /// Worth trying only where single proofs are slow.
  void settle_determined_classes() {
    if (!determined_) determined_.emplace(spec_, bounds_.open_classes());
    while (determined_->candidates().size() > 2) {
      const Answer answer = ask(determined_->formula());
      if (answer.verdict == Verdict::Unknown) return;
      if (answer.verdict == Verdict::Satisfiable) {
        determined_->rule_out(answer.model);
        continue;
      }
      const Partition proved = determined_->take_candidates();
      determined_outputs_ = outputs_of(proved);
      for (const Variables& V : proved) {
        if (bounds_.is_open_class(V)) bounds_.settle(V);
      }
    }
  }

  void ask_about_classes() {
    for_open_classes([&](const Variables& V) {
      // An unfinished query stays valid when its region shrinks, so it is resumed as it is.
      const CutQuery& query =
          queries_.try_emplace(V, normal_, V, bounds_.region_of(V)).first->second;
      const Answer answer = ask(query.formula());
      if (answer.verdict == Verdict::Unknown) {
        link_beside_a_model_of(model_that_needs(spec_.formula, V), spec_.variables());
        settle_determined_classes();
        let_lassos_catch_up();
      } else if (answer.verdict == Verdict::Unsatisfiable) {
        cuts_.push_back(query.cut());
        bounds_.settle(V);
      } else {
        const Meter meter(lassos_, environment_.budget);
        link(query.dependence(answer.model), query.cut().region);
      }
      std::erase_if(queries_, [&](const auto& entry) {
        if (bounds_.is_open_class(entry.first)) return false;
        environment_.checker.forget(entry.second.formula());
        return true;
      });
      report_progress();
    });
  }

  /// Visits each open class once, smallest first, and so also the classes that the visits create.
  template <class Visit>
  void for_open_classes(Visit visit) {
    std::multimap<std::size_t, Variables> waiting;
    for (Variables& V : bounds_.open_classes()) waiting.emplace(V.size(), std::move(V));
    std::set<Variables> answered_for;
    while (!waiting.empty()) {
      const Variables V = std::move(waiting.extract(waiting.begin()).mapped());
      if (!bounds_.is_open_class(V) || answered_for.contains(V)) continue;
      // Of two classes that make up a region, each is independent if the other is.
      if (bounds_.classes_beside(V) == 2) answered_for.insert(without(bounds_.region_of(V), V));
      visit(V);
      if (!bounds_.is_open(V.front()) || bounds_.is_open_class(V)) continue;
      Variables grown = bounds_.region_of(V);
      std::erase_if(grown, [&](Formula z) { return !bounds_.share_a_class(z, V.front()); });
      waiting.emplace(grown.size(), std::move(grown));
    }
  }

  /// The two models differ only in `outputs`.
  void link(Dependence found, const Variables& outputs) {
    satisfiable_ = true;
    const ModelPair models{found.left, found.right};
    if (!local_ || !local_->link_in_pieces(models)) {
      bounds_.link(
          link_from(spec_, std::move(found), bounds_.classes_of(outputs), environment_.budget));
    }
    if (local_) local_->go_on_from(models);
  }

  /// "Unknown" only if the allowance ran out.
  Answer ask(Formula f) {
    const Meter meter(tableau_, environment_.budget);
    return environment_.checker.check_within(f, allowance_, environment_.budget);
  }

  void report_progress() {
    if (environment_.observer == nullptr) return;
    environment_.observer->progressed(bounds_.decomposition(Status::Independent));
  }

  const Clock::time_point start_ = Clock::now();
  const Specification& spec_;
  const Specification normal_;
  const Environment environment_;
  const Pace pace_;
  std::uint64_t allowance_;
  Bounds bounds_;
  std::optional<Locality> local_;
  std::size_t shapes_ = 0;
  std::uint64_t work_on_shapes_ = 0;
  bool satisfiable_ = false;
  std::set<Formula> answered_;
  std::map<Variables, CutQuery> queries_;
  std::optional<DeterminedQuery> determined_;
  std::vector<Cut> cuts_;
  Variables determined_outputs_;
  Lasso model_;
  Phase syntax_{"syntax"};
  Phase lassos_{"lassos"};
  Phase tableau_{"tableau"};
};

}  // namespace

Decomposition decompose_between_bounds(const Specification& spec, const Environment& environment,
                                       const Pace& pace) {
  return BetweenBounds(spec, environment, pace).run();
}

IndependenceResult test_crossing_part(const Specification& spec, const Variables& V,
                                      ModelChecker& checker, Budget& budget) {
  const Specification normal = in_normal_form(spec);
  // The groups that V holds whole, or not at all, are independent and so do not matter.
  const Variables region =
      union_of_sets_cut_by(V, syntactic_partition(normal.formula, spec.outputs));
  if (region.empty()) return {Independence::Independent, {}, {}};
  const CutQuery query(normal, within(V, region), region);
  const Answer answer = checker.check(query.formula(), budget);
  if (answer.verdict == Verdict::Unknown) return {Independence::Unknown, {}, answer.reason};
  if (answer.verdict == Verdict::Unsatisfiable) return {Independence::Independent, {}, {}};
  const Dependence found = query.dependence(answer.model);
  return {Independence::Dependent, checked_dependence(spec, V, found.left, found.right), {}};
}

}  // namespace ltlsplit::core
