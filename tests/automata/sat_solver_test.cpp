#include "automata/fast/sat_solver.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

namespace ltlsplit::core {
namespace {

constexpr int kVariables = 10;

/// Bit v of `values` is variable v.
bool satisfied(const std::vector<Lits>& clauses, unsigned values) {
  return std::all_of(clauses.begin(), clauses.end(), [&](const Lits& clause) {
    return std::any_of(clause.begin(), clause.end(),
                       [&](Lit l) { return ((values >> std::abs(l) & 1U) != 0) == (l > 0); });
  });
}

bool has_solution(std::vector<Lits> clauses, const Lits& assumptions) {
  for (const Lit literal : assumptions) clauses.insert(clauses.begin(), Lits{literal});
  for (unsigned values = 0; values < 1U << kVariables; ++values) {
    if (satisfied(clauses, values << 2U)) return true;
  }
  return false;
}

TEST(SatSolver, AgreesWithEnumerationWhereverEarlierCallsWereStopped) {
  std::mt19937 random(1);
  const auto literals = [&](std::size_t count) {
    Lits drawn(count);
    for (Lit& l : drawn) l = static_cast<Lit>(2 + random() % kVariables);
    for (Lit& l : drawn) l *= random() % 2 == 0 ? 1 : -1;
    return drawn;
  };
  const EarlyStops stops = [&] { return random() % 12 == 0 ? 1 : 0; };
  std::array<int, 3> stopped_refuted_solved{};
  for (int problem = 0; problem < 20; ++problem) {
    SatSolver solver;
    for (int v = 0; v < kVariables; ++v) solver.new_variable();
    std::vector<Lits> clauses;
    while (clauses.size() < 45) {
      solver.add_clause(clauses.emplace_back(literals(3)));
      Lits assumptions = literals(random() % 4);
      const Lits extra = literals(random() % 3);
      std::vector<Lits> all = clauses;
      if (!extra.empty()) all.push_back(extra);
      Budget unlimited;
      Budget budget(unlimited, stops);
      bool solved = false;
      if (!within_allowance(unlimited,
                            [&] { solved = solver.solve(assumptions, budget, extra); })) {
        ++stopped_refuted_solved[0];
      } else if (!solved) {
        ++stopped_refuted_solved[1];
        std::erase_if(assumptions, [&](Lit l) { return !solver.failed(l); });
        EXPECT_FALSE(has_solution(all, assumptions));
      } else {
        ++stopped_refuted_solved[2];
        unsigned values = 0;
        for (Lit v = 2; v < 2 + kVariables; ++v) values |= (solver.value(v) ? 1U : 0U) << v;
        for (const Lit literal : assumptions) all.push_back({literal});
        EXPECT_TRUE(satisfied(all, values));
      }
    }
  }
  for (const int count : stopped_refuted_solved) EXPECT_GT(count, 50);
}

}  // namespace
}  // namespace ltlsplit::core
