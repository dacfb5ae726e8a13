#include "decomp/auto/between_bounds.hpp"

#include <map>
#include <set>

#include "automata/fast/short_lassos.hpp"
#include "decomp/auto/bounds.hpp"
#include "decomp/auto/cut_query.hpp"
#include "decomp/auto/determined.hpp"
#include "decomp/auto/linker.hpp"
#include "decomp/auto/shape_search.hpp"
#include "decomp/auto/syntactic_bound.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// Years of work, and far from overflow.
constexpr std::uint64_t kMostAllowance = std::uint64_t{1} << 48U;

Specification in_normal_form(Specification spec) {
  spec.formula = negation_normal_form(spec.formula);
  return spec;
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
    bool has_model = true;
    const auto stopped = stop_reason([&] { has_model = narrow_bounds(); });
    Decomposition result =
        has_model ? bounds_.decomposition(stopped ? Status::Independent : Status::Minimal)
                  : unsatisfiable_decomposition(spec_);
    result.stopped = stopped.value_or("");
    result.links = bounds_.links();
    result.cuts = std::move(cuts_);
    result.determined = std::move(determined_outputs_);
    result.model = std::move(model_);
    tableau_.states = environment_.checker.states() - states_before;
    result.phases = {syntax_, lassos_, tableau_};
    return result;
  }

 private:
  /// False if φ has no model.
  bool narrow_bounds() {
    report_progress();
    while (shapes_ < pace_.first_shapes) link_in_next_shape(environment_.budget);
    while (true) {
      if (!satisfiable_) {
        Answer answer = ask(spec_.formula);
        if (answer.verdict == Verdict::Unsatisfiable) return false;
        satisfiable_ = answer.verdict == Verdict::Satisfiable;
        model_ = std::move(answer.model);
      }
      ask_about_classes();
      if (satisfiable_ && bounds_.open_classes().empty()) return true;
      allowance_ = std::min(allowance_, kMostAllowance) * 2;
    }
  }

  /// Links until every class is independent in the shape, or a query takes more than its allowance.
  void link_in_next_shape(Budget& budget) {
    const Shape shape = nth_shape(shapes_++);
    Variables undecided;
    for (const Variables& V : bounds_.open_classes())
      undecided.insert(undecided.end(), V.begin(), V.end());
    if (undecided.empty()) return;
    const Meter meter(lassos_, budget);
    within_allowance(environment_.budget, [&] {
      ShapeSearch search(spec_, undecided, shape, budget);
      std::optional<Linker> linker;
      for_open_classes([&](const Variables& V) {
        ++lassos_.queries;
        Budget allowed(budget, allowance_);
        auto found = search.dependence(V, allowed);
        if (!found) return;
        if (!linker) linker.emplace(spec_, shape, budget);
        link(*linker, std::move(*found));
      });
    });
    report_progress();
  }

  /// Where the tableau is slow, longer lassos get a share of the work. Only a share, because
  /// they cannot prove a class independent, and refuting them grows costly.
  void let_lassos_catch_up() {
    constexpr std::uint64_t kShare = 4;
    while (kShare * lassos_.work < tableau_.work && shapes_ < pace_.most_shapes) {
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
      Variables outputs;
      for (const Variables& V : proved) outputs.insert(outputs.end(), V.begin(), V.end());
      determined_outputs_ = std::move(outputs);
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
        settle_determined_classes();
        let_lassos_catch_up();
      } else if (answer.verdict == Verdict::Unsatisfiable) {
        cuts_.push_back(query.cut());
        bounds_.settle(V);
      } else {
        const Meter meter(lassos_, environment_.budget);
        Linker linker(spec_, answer.model.shape(), environment_.budget);
        link(linker, query.dependence(answer.model));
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
    std::set<Variables> visited;
    while (true) {
      const Partition open = bounds_.open_classes();
      const auto V = std::find_if(open.begin(), open.end(),
                                  [&](const Variables& c) { return !visited.contains(c); });
      if (V == open.end()) return;
      visited.insert(*V);
      // Of two classes that make up a region, each is independent if the other is.
      const Variables rest = without(bounds_.region_of(*V), *V);
      if (bounds_.is_open_class(rest)) visited.insert(rest);
      visit(*V);
    }
  }

  void link(Linker& linker, Dependence found) {
    satisfiable_ = true;
    Partition others = bounds_.classes_of(without(bounds_.region_of(found.set), found.set));
    bounds_.link(linker.link(std::move(found), std::move(others), environment_.budget));
  }

  /// "Unknown" only if the allowance ran out.
  Answer ask(Formula f) {
    const Meter meter(tableau_, environment_.budget);
    ++tableau_.queries;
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
  std::size_t shapes_ = 0;
  bool satisfiable_ = false;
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
