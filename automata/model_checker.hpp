// The one interface through which the decomposition sees a model checker.
#pragma once

#include <new>
#include <optional>
#include <stdexcept>
#include <string>

#include "ltl/budget.hpp"
#include "ltl/lasso.hpp"

namespace ltlsplit::core {

enum class Verdict : std::uint8_t { Satisfiable, Unsatisfiable, Unknown };

struct Answer {
  Verdict verdict = Verdict::Unknown;
  Lasso model;         ///< If satisfiable.
  std::string reason;  ///< If unknown: why the checker gave up.

  static Answer satisfiable(Lasso model) { return {Verdict::Satisfiable, std::move(model), {}}; }
  static Answer unsatisfiable() { return {Verdict::Unsatisfiable, {}, {}}; }
  static Answer unknown(std::string reason) { return {Verdict::Unknown, {}, std::move(reason)}; }
};

/// For a caller that cannot go on after "unknown". The text is the reason.
class GaveUp : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Throws GaveUp for "unknown".
inline Answer decided(Answer answer) {
  if (answer.verdict == Verdict::Unknown) throw GaveUp(answer.reason);
  return answer;
}

/// Runs `work`. Returns why it stopped early, or nothing if it did not.
template <class Work>
std::optional<std::string> stop_reason(Work work) {
  try {
    work();
    return std::nullopt;
  } catch (const GaveUp& gave_up) {
    return gave_up.what();
  } catch (const LimitReached& reached) {
    return reached.what();
  } catch (const std::bad_alloc&) {
    return describe(Limit::Memory);
  }
}

struct Refutation;

class ModelChecker {
 public:
  virtual ~ModelChecker() = default;

  /// Decides satisfiability, or gives up. No model gets past here without the evaluator's
  /// agreement: a false one throws SelfCheckFailed.
  Answer check(Formula f, Budget& budget);
  /// The same with an allowance of `work`, and "unknown" only if that was not enough. Throws
  /// LimitReached if the budget itself runs out, and GaveUp if the checker fails for another
  /// reason.
  Answer check_within(Formula f, std::uint64_t work, Budget& budget);
  /// A checker may keep a question that it gave up on, to go on with it when it is asked again.
  /// This says that it will not be.
  virtual void forget(Formula /*f*/) {}
  /// How it found `f` unsatisfiable, if it did and keeps such notes (fast/trail.hpp).
  virtual const Refutation* refutation_of(Formula /*f*/) const { return nullptr; }

  /// How many questions were asked, and how many automaton states it took to answer them.
  std::uint64_t queries() const { return queries_; }
  virtual std::uint64_t states() const { return 0; }

 private:
  /// May throw LimitReached or std::bad_alloc to give up.
  virtual Answer search(Formula f, Budget& budget) = 0;

  std::uint64_t queries_ = 0;
};

}  // namespace ltlsplit::core
