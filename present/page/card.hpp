// One step of an answer, and the JSON from which the scripts draw it (assets/data.js).
#pragma once

#include "present/explain/rules.hpp"
#include "present/json.hpp"
#include "present/page/drawing.hpp"

namespace ltlsplit::core {

struct Card {
  Narration words;
  /// For the list of cards.
  std::string summary = {};
  /// Where the run stands: the finished blocks, the set under test, and the bound outputs.
  Partition finished = {};
  Variables set = {};
  Variables bound = {};
  /// Either is drawn as a timing diagram, over the truth table of φ.
  std::optional<Dependence> dependence = {};
  std::optional<Lasso> lasso = {};
  std::optional<TableauRequest> tableau = {};
  std::vector<RuleLine> rules = {};
};

const char* tone_name(Tone tone);

/// The truth table of `f` on the lasso, and where it fails.
Json truth_data(const Lasso& lasso, Formula f);
/// All but the tableau.
Json card_data(const Specification& spec, const Card& card);
Json tableau_data(const std::string& name, const TableauView& view, const Drawing& drawing);

}  // namespace ltlsplit::core
