// Random steps, right and nearly right. Whatever the checker accepts must be true by the reference
// engine, which for partitions is asked about every set of outputs.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <sstream>

#include "automata/reference_checker.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "tests/check/dice.hpp"

namespace ltlsplit::check {
namespace {

using core::Op;
using core::Variables;

class RandomSteps : public testing::Test {
 protected:
  bool is_valid(Formula f) {
    core::Budget budget;
    return core::ReferenceChecker().check(!f, budget).verdict == core::Verdict::Unsatisfiable;
  }

  Formula with_copies(Formula f, const Variables& copied) {
    core::Substitution copies;
    for (const Formula z : copied) copies[z] = store.variable(z.name() + '\'');
    return substitute(f, copies);
  }

  static Variables without(Variables all, const Variables& some) {
    std::erase_if(all, [&](Formula z) { return std::ranges::count(some, z) > 0; });
    return all;
  }

  bool is_independent(Formula phi, const Variables& v) {
    return is_valid(implies(with_copies(phi, v) & with_copies(phi, without(outputs, v)), phi));
  }

  /// The verdict, if the draft's steps are accepted. Counts both outcomes.
  std::optional<Verdict> offer(const std::string& kind, const Draft& draft) {
    std::istringstream text(draft.text() + "claim partition\n");
    try {
      Verdict verdict = check(draft.specification(), text);
      ++accepted[kind];
      return verdict;
    } catch (const Rejected&) {
      ++rejected[kind];
      return std::nullopt;
    }
  }

  void expect_many(const Names& kinds, int least) {
    for (const std::string& kind : kinds) {
      EXPECT_GE(accepted[kind], least) << kind;
      EXPECT_GE(rejected[kind], least) << kind;
      RecordProperty(kind, std::to_string(accepted[kind]) + '/' + std::to_string(rejected[kind]));
    }
  }

  Formula any_sign(Formula literal) { return dice.one_in(2) ? literal : negate(literal); }

  /// Half of the time, drops a literal or changes its sign.
  Disjunction damaged(Disjunction clause) {
    if (clause.empty() || dice.one_in(2)) return clause;
    std::swap(clause[dice.below(clause.size())], clause.back());
    clause.back() = negate(clause.back());
    if (clause.size() > 1 && dice.one_in(2)) clause.pop_back();
    return clause;
  }

  /// Proves the clause or a damaged one. Failing that, it gives a true but useless premise.
  std::string premise(Draft& draft, Disjunction clause, std::size_t damage = 5) {
    std::ranges::transform(clause, clause.begin(), lower);
    const auto label = draft.prove(dice.one_in(damage) ? damaged(clause) : clause);
    return ' ' + (label ? *label : draft.clause("rup", {clause[0], negate(clause[0])}));
  }

  void add_clause(Draft& draft, const std::string& rule);
  void add_split(Draft& draft, const std::string& step, Formula phi, const Variables& pieces);

  core::FormulaStore store;
  Formula p = store.variable("p"), a = store.variable("a"), b = store.variable("b"),
          c = store.variable("c"), d = store.variable("d");
  Variables outputs{a, b, c};
  Dice dice{2};
  std::map<std::string, int> accepted, rejected;
};

void RandomSteps::add_clause(Draft& draft, const std::string& rule) {
  const auto small = [&] { return lower(dice.formula({a, b}, dice.below(3))); };
  const auto any_clause = [&] { return dice.below(draft.clauses().size()); };
  const auto label = [](std::size_t at) { return 'c' + std::to_string(at + 1) + ' '; };
  if (rule == "axiom") {
    const Formula left = small(), right = small();
    const Formula node = make(dice.one_in(2) ? Op::And : Op::Until, left, right);
    Disjunction clause{any_sign(node)};
    for (const Formula other : {left, right, X(node)}) {
      if (!dice.one_in(4)) clause.push_back(any_sign(other));
    }
    draft.clause(rule, clause);
  } else if (rule == "next") {
    const std::size_t at = any_clause();
    Disjunction clause;
    for (const Formula literal : draft.clauses()[at]) clause.push_back(lower(X(literal)));
    draft.clause(rule, damaged(clause), label(at));
  } else if (rule == "rup") {
    // The resolvent of two clauses, if a few tries find two that clash.
    const std::size_t first = any_clause();
    const Formula pivot = dice.pick(draft.clauses()[first]);
    std::size_t second = any_clause();
    for (int tries = 0; tries < 30; ++tries, second = any_clause()) {
      if (std::ranges::count(draft.clauses()[second], negate(pivot)) > 0) break;
    }
    Disjunction clause = without(draft.clauses()[first], {pivot});
    for (const Formula l : without(draft.clauses()[second], {negate(pivot)})) clause.push_back(l);
    draft.clause(rule, damaged(clause), label(first) + label(second));
  } else {
    const Formula goal = small(), kept = dice.one_in(2) ? negate(goal) : small();
    const Formula i = lower(dice.one_in(3) ? kept : G(kept));
    const Formula u = make(dice.one_in(8) ? Op::And : Op::Until, small(), goal);
    std::string by = premise(draft, {!i, !u, !goal});
    by += premise(draft, {!i, !u, X(i)});
    draft.clause(rule, {negate(i), dice.one_in(8) ? u : !u}, by);
  }
}

TEST_F(RandomSteps, AcceptedClausesAreValid) {
  const Names rules{"axiom", "rup", "next", "induct"};
  for (int round = 0; round < 150; ++round) {
    Draft draft(a, {}, {"a", "b"});
    draft.axioms(lower(G(dice.formula({a, b}, 1))));
    for (int step = 0; step < 10; ++step) {
      const std::string rule = dice.pick(rules);
      Draft longer = draft;
      add_clause(longer, rule);
      if (!offer(rule, longer)) continue;
      draft = longer;
      ASSERT_TRUE(is_valid(store.disjunction(draft.clauses().back()))) << draft.text();
    }
  }
  expect_many(rules, 50);
}

void RandomSteps::add_split(Draft& draft, const std::string& step, Formula phi,
                            const Variables& pieces) {
  std::string line = step;
  if (step == "parts") {
    Disjunction converse{phi};
    std::string by;
    for (const Formula piece : pieces) {
      line += draft.labels({lower(piece)});
      by += premise(draft, {!phi, piece});
      converse.push_back(!piece);
    }
    line += " by" + by + premise(draft, converse);
  } else if (step == "cut") {
    const Variables s = dice.one_in(2) ? outputs : dice.subset(outputs);
    const Variables v = dice.subset(dice.one_in(4) ? outputs : s);
    line += draft.labels(v) + " in" + draft.labels(s) + " by";
    line += premise(draft, {!with_copies(phi, without(s, v)), !with_copies(phi, v), phi});
  } else {
    Variables fixed{dice.pick(outputs)}, agree;
    if (dice.one_in(4)) fixed.push_back(dice.pick(outputs));
    for (const Formula z : fixed) agree.push_back(iff(z, with_copies(z, {z})));
    const Formula other = with_copies(phi, dice.one_in(4) ? fixed : outputs);
    line += draft.labels(fixed) + " by";
    line += premise(draft, {!phi, !other, G(store.conjunction(agree))});
  }
  draft.line(line);
}

TEST_F(RandomSteps, AcceptedRegionsAreIndependent) {
  const Names steps{"parts", "cut", "fixed"};
  std::map<std::string, int> splits;
  for (int round = 0; round < 250; ++round) {
    const Formula one = dice.formula(dice.pick<Variables>({{a, p}, {a, b}}), dice.below(2), false);
    const Formula two = dice.formula(dice.pick<Variables>({{c, p}, {b, c}}), dice.below(2), false);
    const Formula original = G(one & two);
    Formula phi = original;
    Draft draft(phi, {"p"}, {"a", "b", "c"});
    if (Draft longer = draft; dice.one_in(2)) {
      const Formula psi = G(make(dice.pick<Op>({Op::And, Op::And, Op::Or}), two, one));
      std::string by = premise(longer, {!phi, psi});
      by += premise(longer, {phi, !psi});
      longer.line("same" + longer.labels({lower(psi)}) + " by" + by);
      if (offer("same", longer)) {
        ASSERT_TRUE(is_valid(iff(phi, psi))) << longer.text();
        draft = longer;
        phi = psi;
      }
    }
    std::size_t regions = 1;
    for (int tries = 0; tries < 3; ++tries) {
      const std::string step = dice.pick(steps);
      Draft longer = draft;
      add_split(longer, step, phi, {G(one), G(two)});
      const std::optional<Verdict> verdict = offer(step, longer);
      if (!verdict || verdict->blocks.size() == regions) continue;
      draft = longer;
      regions = verdict->blocks.size();
      ++splits[step];
      for (const Names& block : verdict->blocks) {
        Variables v;
        for (const std::string& name : block) v.push_back(store.variable(name));
        ASSERT_TRUE(is_independent(original, v)) << original << '\n' << draft.text();
      }
    }
  }
  expect_many({"same", "parts", "cut", "fixed"}, 30);
  for (const std::string& step : steps) EXPECT_GE(splits[step], 30) << step;
}

TEST_F(RandomSteps, NoIndependentSetCutsAnAcceptedLink) {
  outputs.push_back(d);
  int with_inner_nodes = 0, minimal = 0;
  for (int round = 0; round < 150; ++round) {
    // A chain of ties between neighbours, some of them loose, and some with a third variable.
    Variables ties;
    for (std::size_t at = 0; at < 3; ++at) {
      const Formula neighbour = dice.formula({outputs[at + 1]}, dice.one_in(3) ? 1 : 0);
      Formula tie = make(dice.pick<Op>({Op::Iff, Op::Xor, Op::Or, Op::Implies, Op::Until}),
                         outputs[at], neighbour);
      if (dice.one_in(6)) tie = iff(tie, dice.pick<Formula>({p, c, d}));
      ties.push_back(dice.one_in(4) ? G(tie) : tie);
    }
    const Formula phi = store.conjunction(ties);
    std::vector<Variables> independent;  // the complements are not needed
    for (const Variables& v : {Variables{a}, {b}, {c}, {d}, {a, b}, {a, c}, {a, d}}) {
      if (is_independent(phi, v)) independent.push_back(v);
    }
    Draft draft(phi, {"p"}, {"a", "b", "c", "d"});
    for (int tries = 0, models = 0; tries < 600; ++tries) {
      const core::Lasso left = dice.vary(dice.blank_lasso(1 + dice.below(2)), {p, a, b, c, d});
      const core::Lasso right = dice.vary(left, dice.one_in(8) ? Variables{p, a, b, c} : outputs);
      if (!(satisfies(left, phi) && satisfies(right, phi)) && !dice.one_in(30)) continue;
      const std::size_t at = dice.below(3);
      const Formula x = outputs[at], y = outputs[dice.one_in(4) ? 3 : at + 1];
      std::string tree;
      for (int missing = 1; missing > 0;) {
        const bool inner = tree.size() < 12 && dice.one_in(tree.empty() ? 2 : 4);
        tree += inner ? draft.labels({dice.pick(without(outputs, {x, y}))}) : " .";
        missing += inner ? 1 : -1;
      }
      Draft longer = draft;
      longer.line(model_line(models + 1, left, longer));
      longer.line(model_line(models + 2, right, longer));
      longer.line("link" + longer.labels({x, y}) + " by m" + std::to_string(models + 1) + " m" +
                  std::to_string(models + 2) + " tree" + tree);
      const std::optional<Verdict> verdict = offer("link", longer);
      if (!verdict) continue;
      draft = longer;
      models += 2;
      with_inner_nodes += tree == " ." ? 0 : 1;
      for (const Variables& v : independent) {
        ASSERT_EQ(std::ranges::count(v, x), std::ranges::count(v, y)) << phi << '\n'
                                                                      << draft.text();
      }
      if (verdict->claim != Claim::Minimal) continue;
      ++minimal;
      ASSERT_TRUE(independent.empty()) << phi << '\n' << draft.text();
      break;
    }
  }
  expect_many({"link"}, 100);
  EXPECT_GE(with_inner_nodes, 20);
  EXPECT_GE(minimal, 5);
}

}  // namespace
}  // namespace ltlsplit::check
