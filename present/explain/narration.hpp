// The words of an explanation, which the terminal and the page share.
#pragma once

#include "decomp/projection.hpp"
#include "present/explain/steps.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {

enum class Tone : std::uint8_t { Plain, Yes, No };

struct Fact {
  std::string name;
  std::string value;
  Tone tone = Tone::Plain;
};

struct Narration {
  /// The question.
  std::string title;
  /// Where the paper asks it.
  std::string source = {};
  std::vector<Fact> facts = {};
  /// What follows, in one sentence.
  std::string conclusion = {};
};

/// "DC" or "NDC".
const char* paper_name(Algorithm algorithm);

/// The inputs, then each output beside its primed copy.
Variables with_primed_copies(const Projections& phi);

/// V, its two projection formulas and the query.
std::vector<Fact> query_facts(const Projections& phi, const ValidityQuery& query);

Narration narrate(const Projections& phi, Algorithm algorithm, const RecordedStep& step);

/// The step in a few words, for a list.
std::string step_summary(const RecordedStep& step);

/// What the run has found, in one sentence.
std::string outcome_sentence(Algorithm algorithm, const Decomposition& result);

/// Whether DC missed a split that NDC found, in one sentence.
std::string comparison_sentence(const Explanation& dc, const Explanation& ndc);

}  // namespace ltlsplit::core
