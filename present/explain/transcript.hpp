// The answer of `explain`, written step by step while the run goes on.
#pragma once

#include "present/explain/rounds.hpp"
#include "present/explain/rules.hpp"
#include "present/json.hpp"

namespace ltlsplit::core {

class Transcript {
 public:
  /// JSON has every step, however brief the telling. LaTeX is a whole document.
  Transcript(const Specification& spec, Algorithm algorithm, const Style& style,
             const Telling& telling = {});

  /// Writes the steps that are new since the last call.
  void catch_up(const Explanation& run);
  /// Makes every answer say that the fast engine took over.
  void note_fallback() { fell_back_ = true; }
  /// The steps so far and the result; `stopped` says why there will be no more. It reads only the
  /// names of variables, so it may run beside the work, though not beside `catch_up`.
  std::string answer(const std::string& stopped = "") const;
  /// The result alone, as text.
  std::string outcome() const;
  /// This run, which is `run`, beside that of the other algorithm.
  std::string comparison(const Explanation& run, const Explanation& other) const;

 private:
  Json as_json(const Decomposition& result) const;
  bool folds() const { return telling_.brief && !telling_.hides_answers; }
  std::string outcome_of(const Decomposition& result) const;

  Projections phi_;
  Algorithm algorithm_;
  Style style_;
  Telling telling_;
  bool fell_back_ = false;
  std::size_t written_ = 0;
  std::string heading_;
  std::string text_;
  std::vector<Round> rounds_;
  Json steps_ = Json::array();
  Decomposition result_;
};

/// The answer of `explain --tableau`.
std::string rules_answer(const RuleByRule& expansion, const Style& style);

}  // namespace ltlsplit::core
