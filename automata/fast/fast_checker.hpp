// The fast engine: reduce the query, then let the search for short lassos and the SCC search take
// turns until one of them answers.
//
// A query that runs out of work is kept, and goes on from there when it is asked again. What the
// last query learnt is kept too. That is sound for any query whose invariants include the last
// one's, because a set of obligations that is empty under fewer invariants is empty under more.
//
// Tests: tests/automata/engines_test.cpp; the properties "engines-agree", "queries-resume" and
// "interrupted-sat".
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "automata/fast/techniques.hpp"
#include "automata/model_checker.hpp"

namespace ltlsplit::core {

struct Knowledge;
struct Problem;

class FastChecker final : public ModelChecker {
 public:
  /// With trails, each refutation is kept, to be proved later.
  explicit FastChecker(const Techniques& techniques = {}, bool keeps_trails = false);
  ~FastChecker() override;

  std::uint64_t states() const override { return states_; }
  void forget(Formula f) override;
  const Refutation* refutation_of(Formula f) const override;

 private:
  struct Query;

  Answer search(Formula f, Budget& budget) override;
  Answer resume(Query& query, Budget& budget);
  std::optional<Lasso> try_next_shape(Query& query, Budget& budget) const;
  void start_search(Query& query);
  void keep_refutation(Formula f, const Query& query);

  Techniques techniques_;
  bool keeps_trails_;
  std::shared_ptr<const int> store_;
  std::unordered_map<std::uint32_t, std::unique_ptr<Query>> unfinished_;
  std::shared_ptr<Knowledge> last_knowledge_;
  std::unordered_map<std::uint32_t, std::unique_ptr<Refutation>> refutations_;
  std::uint64_t states_ = 0;
};

}  // namespace ltlsplit::core
