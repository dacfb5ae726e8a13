// The words of an explanation, which the terminal, LaTeX and the page share.
#pragma once

#include "decomp/projection.hpp"
#include "present/explain/notation.hpp"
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

/// How a run is told.
struct Telling {
  /// Without copies of φ and, unless this is a worksheet, with the steps folded (rounds.hpp).
  bool brief = false;
  /// A worksheet: each step has its question, and nothing that depends on its answer.
  bool hides_answers = false;
  Notation notation = {};
};

/// Whether only a brief telling could be read.
bool is_too_large_to_tell(const Specification& spec);

constexpr const char* kWorksheetTask =
    "Decide each query, and give a trace where there is one. Answer in order: a step builds on "
    "those before it.";
constexpr const char* kFallbackNote =
    "A query was too large for the reference engine, so the fast engine took over.";

/// "DC" or "NDC".
const char* paper_name(Algorithm algorithm);

/// The inputs, then each output beside its primed copy.
Variables with_primed_copies(const Projections& phi);

/// On a worksheet, the facts that are to be filled in have no value.
Narration narrate(const Projections& phi, Algorithm algorithm, const RecordedStep& step,
                  const Telling& telling = {});

/// The step in a few words, for a list.
std::string step_summary_in(Notation write, const RecordedStep& step);
inline std::string step_summary(const RecordedStep& step) { return step_summary_in({}, step); }

/// What the run has found, in one sentence.
std::string outcome_sentence(Algorithm algorithm, const Decomposition& result, Notation write = {});

/// What a worksheet says in place of that.
std::string worksheet_sentence(Algorithm algorithm, const Decomposition& result,
                               Notation write = {});

/// Whether DC missed a split that NDC found, in one sentence.
std::string comparison_sentence(const Explanation& dc, const Explanation& ndc, Notation write = {});

}  // namespace ltlsplit::core
