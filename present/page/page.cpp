#include "present/page/page.hpp"

#include "page_assets.hpp"
#include "present/explain/notation.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kMostTableauxPerPage = 40;
constexpr std::uint64_t kWorkForTableaux = 3'000'000;
/// Each step costs more there, and the picture says less.
constexpr std::uint64_t kWorkForTableauxOfLargeFormula = 200'000;
constexpr std::size_t kMostBytesOfTraces = 2'500'000;

/// Once the cards are large, the others go without their traces.
Json all_cards_data(const Specification& spec, const std::vector<Card>& cards) {
  std::size_t bytes = 0;
  return array_of(cards, [&](Card card) {
    if (bytes > kMostBytesOfTraces && card.dependence) {
      card.dependence.reset();
      card.words.conclusion += " The traces are left out, to keep the page small.";
    }
    Json data = card_data(spec, card);
    bytes += json_line(data).size();
    return data;
  });
}

void add_tableaux(const std::vector<Card>& cards, Json& cards_data, const Graphviz& graphviz,
                  std::uint64_t work, Budget& budget) {
  Budget allowance(budget, work);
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
      // One large tableau must leave something for the cards after it.
      Budget share(allowance, allowance.left() / std::min<std::size_t>(cards.size() - i, 3));
      view = view_tableau(*cards[i].tableau, share);
    }
  }
  const std::vector<Drawing> drawings = draw_tableaux(views, graphviz, budget);
  for (std::size_t k = 0; k < views.size(); ++k) {
    cards_data[owners[k]]["tableau"] =
        tableau_data(cards[owners[k]].tableau->name, views[k], drawings[k]);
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
  Json data{{"question", page.question},
            {"answer", page.answer},
            {"tone", tone_name(page.tone)},
            {"formula", paper_formula(spec.formula)},
            {"shows_inputs", page.shows_inputs},
            {"inputs", names_json(spec.inputs)},
            {"outputs", names_json(spec.outputs)},
            {"blocks", partition_json(page.blocks)},
            {"notes", page.notes},
            {"cards", all_cards_data(spec, page.cards)}};
  add_tableaux(page.cards, data["cards"], graphviz,
               is_too_large_to_tell(spec) ? kWorkForTableauxOfLargeFormula : kWorkForTableaux,
               budget);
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
