#include "present/page/page.hpp"

#include "ltl/evaluate.hpp"
#include "page_assets.hpp"
#include "present/explain/notation.hpp"
#include "present/json.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kMostTableauxPerPage = 40;

const char* tone_name(Tone tone) {
  return tone == Tone::Yes ? "yes" : tone == Tone::No ? "no" : "plain";
}

Json fact_data(const Fact& fact) {
  return {{"name", fact.name}, {"value", fact.value}, {"tone", tone_name(fact.tone)}};
}

std::string bit_string(const std::vector<bool>& bits) {
  std::string text;
  for (const bool bit : bits) text += bit ? '1' : '0';
  return text;
}

Json truth_data(const Lasso& lasso, Formula f) {
  constexpr std::size_t kRowBytes = 240;
  const TruthRows truth = truth_rows(lasso, f);
  Json data{{"complete", truth.complete}, {"rows", Json::array()}};
  Failure failed;
  if (!satisfies(lasso, f)) {
    failed = locate_failure(lasso, f);
    data["failure"] = {{"step", failed.position}, {"formula", paper_formula(failed.subformula)}};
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

void add_tableaux(const std::vector<Card>& cards, Json& cards_data, const Graphviz& graphviz,
                  Budget& budget) {
  std::vector<std::size_t> owners;
  std::vector<TableauView> views;
  for (std::size_t i = 0; i < cards.size(); ++i) {
    if (!cards[i].tableau) continue;
    owners.push_back(i);
    TableauView& view = views.emplace_back();
    if (const auto limit = budget.reached()) {
      view.caption = std::string("The tableau is left out: ") + describe(*limit) + ".";
    } else if (views.size() > kMostTableauxPerPage) {
      view.caption = "The tableau is left out, to keep the page small.";
    } else {
      view = view_tableau(*cards[i].tableau, budget);
    }
  }
  const std::vector<Drawing> drawings = draw_tableaux(views, graphviz, budget);
  for (std::size_t k = 0; k < views.size(); ++k) {
    cards_data[owners[k]]["tableau"] = {{"name", cards[owners[k]].tableau->name},
                                        {"caption", views[k].caption},
                                        {"legend", array_of(views[k].legend, fact_data)},
                                        {"states", array_of(views[k].states, state_data)},
                                        {"edges", array_of(views[k].edges, edge_data)},
                                        {"svg", drawings[k].svg},
                                        {"excuse", drawings[k].excuse}};
  }
}

Json comparison_data(const std::vector<Explanation>& runs) {
  const auto run_data = [](const Explanation& run) {
    return Json{{"name", paper_name(run.algorithm)},
                {"steps", array_of(run.steps, step_summary)},
                {"blocks", partition_json(run.result.partition())}};
  };
  const std::size_t common = common_steps(runs[0], runs[1]);
  const bool same = common == std::max(runs[0].steps.size(), runs[1].steps.size());
  return {{"sentence", comparison_sentence(runs[0], runs[1])},
          {"common", common},
          {"runs", same ? Json::array() : array_of(runs, run_data)}};
}

/// Without a '<', nothing in the JSON can end its <script> element.
std::string script_safe(const Json& data) {
  std::string text;
  for (const char c : json_line(data)) text += c == '<' ? "\\u003c" : std::string(1, c);
  return text;
}

}  // namespace

std::string render_page(const Specification& spec, const Page& page, const Graphviz& graphviz,
                        Budget& budget) {
  Json data{
      {"question", page.question},
      {"answer", page.answer},
      {"tone", tone_name(page.tone)},
      {"formula", paper_formula(spec.formula)},
      {"shows_inputs", page.shows_inputs},
      {"inputs", names_json(spec.inputs)},
      {"outputs", names_json(spec.outputs)},
      {"blocks", partition_json(page.blocks)},
      {"cards", array_of(page.cards, [&](const Card& card) { return card_data(spec, card); })}};
  add_tableaux(page.cards, data["cards"], graphviz, budget);
  if (!page.compared.empty()) data["comparison"] = comparison_data(page.compared);

  std::string html;
  std::string_view rest = kPageHtml;
  const auto fill = [&](std::string_view slot, std::string_view content) {
    const std::size_t at = rest.find(slot);
    self_check(at != std::string_view::npos, "the page's template lacks a slot");
    html.append(rest.substr(0, at)).append(content);
    rest.remove_prefix(at + slot.size());
  };
  fill("{{style}}", kPageStyle);
  fill("{{data}}", script_safe(data));
  fill("{{script}}", kPageScript);
  return html.append(rest);
}

}  // namespace ltlsplit::core
