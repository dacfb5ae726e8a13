// The answer of `explain`, written step by step while the run goes on.
#pragma once

#include "present/explain/rules.hpp"
#include "present/json.hpp"

namespace ltlsplit::core {

class Transcript {
 public:
  Transcript(const Specification& spec, Algorithm algorithm, const Style& style);

  /// Writes the steps that are new since the last call.
  void catch_up(const Explanation& run);
  /// The steps so far and the result; `stopped` says why there will be no more. It reads only the
  /// names of variables, so it may run beside the work, though not beside `catch_up`.
  std::string answer(const std::string& stopped = "") const;
  /// The result alone, as text.
  std::string outcome() const;
  /// This run, which is `run`, beside that of the other algorithm.
  std::string comparison(const Explanation& run, const Explanation& other) const;

 private:
  Json as_json(const Decomposition& result) const;

  Projections phi_;
  Algorithm algorithm_;
  Style style_;
  std::size_t written_ = 0;
  std::string text_;
  Json steps_ = Json::array();
  Decomposition result_;
};

/// The answer of `explain --tableau`.
std::string rules_answer(const RuleByRule& expansion, const Style& style);

}  // namespace ltlsplit::core
