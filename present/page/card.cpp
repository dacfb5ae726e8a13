#include "present/page/card.hpp"

#include "ltl/evaluate.hpp"
#include "present/explain/notation.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::core {
namespace {

Json fact_data(const Fact& fact) {
  return {{"name", fact.name}, {"value", fact.value}, {"tone", tone_name(fact.tone)}};
}

std::string bit_string(const std::vector<bool>& bits) {
  std::string text;
  for (const bool bit : bits) text += bit ? '1' : '0';
  return text;
}

Json state_data(const TableauView::State& state) {
  return {{"number", state.number},
          {"obligations", state.obligations},
          {"component", state.component},
          {"kind", !state.cyclic     ? "no cycle"
                   : state.accepting ? "accepting"
                                     : "rejecting"},
          {"part", part_name(state.part)},
          {"remark", state.remark}};
}

Json edge_data(const TableauView::Edge& edge) {
  return {{"from", edge.from},       {"to", edge.to},       {"label", edge.label},
          {"bundled", edge.bundled}, {"marks", edge.marks}, {"part", part_name(edge.part)}};
}

}  // namespace

const char* tone_name(Tone tone) {
  return tone == Tone::Yes ? "yes" : tone == Tone::No ? "no" : "plain";
}

Json truth_data(const Lasso& lasso, Formula f) {
  constexpr std::size_t kRowBytes = 240;
  const TruthRows truth = truth_rows(lasso, f);
  Json data{{"complete", truth.complete}, {"rows", Json::array()}};
  Failure failed;
  if (!satisfies(lasso, f)) {
    failed = locate_failure(lasso, f);
    data["failure"] = {{"step", failed.position},
                       {"formula", paper_formula(failed.subformula, kRowBytes)}};
  }
  for (const TruthRow& row : truth.rows) {
    data["rows"].push_back(
        {{"formula", paper_formula(row.formula, kRowBytes)},
         {"depth", row.depth},
         {"values", bit_string(row.values)},
         {"deciding", bit_string(row.deciding)},
         {"fails", row.formula == failed.subformula && row.deciding[failed.position]}});
  }
  return data;
}

Json card_data(const Specification& spec, const Card& card) {
  Json data{{"title", card.words.title},
            {"source", card.words.source},
            {"facts", array_of(card.words.facts, fact_data)},
            {"conclusion", card.words.conclusion},
            {"summary", card.summary},
            {"finished", partition_json(card.finished)},
            {"set", names_json(card.set)},
            {"bound", names_json(card.bound)}};
  if (card.dependence) {
    const Dependence dependence = unrolled_to_failure(*card.dependence, spec.formula);
    data["dependence"] = dependence_json(spec, dependence);
    data["truth"] = truth_data(dependence.join, spec.formula);
  } else if (card.lasso) {
    const Lasso lasso = unrolled_to_failure(*card.lasso, spec.formula);
    data["lasso"] = lasso_json(lasso, spec.variables());
    data["truth"] = truth_data(lasso, spec.formula);
  }
  data["rules"] = array_of(card.rules, [](const RuleLine& line) {
    return Json{{"branches", line.branches},
                {"text", line.text},
                {"law", line.law},
                {"tone", tone_name(line.tone)}};
  });
  return data;
}

Json tableau_data(const std::string& name, const TableauView& view, const Drawing& drawing) {
  return {{"name", name},
          {"caption", view.caption},
          {"legend", array_of(view.legend, fact_data)},
          {"states", array_of(view.states, state_data)},
          {"edges", array_of(view.edges, edge_data)},
          {"svg", drawing.svg},
          {"excuse", drawing.excuse}};
}

}  // namespace ltlsplit::core
