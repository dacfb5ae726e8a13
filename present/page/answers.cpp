#include "present/page/answers.hpp"

#include "ltl/evaluate.hpp"
#include "present/explain/rounds.hpp"

namespace ltlsplit::core {
namespace {

/// Of a brief page. What is beyond them is only listed.
constexpr std::size_t kMostBriefCards = 60;

std::optional<Lasso> model_of(const Answer& answer) {
  return answer.verdict == Verdict::Satisfiable ? std::optional(answer.model) : std::nullopt;
}

TableauRequest tableau_of_phi(Formula phi, std::optional<Lasso> model) {
  return {phi, "φ", std::move(model), Letters::All, {{phi, "φ"}}};
}

TableauRequest tableau_of_query(const Projections& phi, const ValidityQuery& query,
                                std::optional<Lasso> trace) {
  TableauRequest request{!query.formula, "the negated query", std::move(trace), Letters::Some};
  request.names = {{!phi.spec().formula, "¬φ"}, {query.phi_V, "φ_V"}, {query.phi_V_bar, "φ_V̄"}};
  for (Formula z : query.bound) {
    request.names.emplace_back(!phi.differs(z), paper_formula(G(iff(z, phi.primed(z)))));
  }
  return request;
}

Card step_card(const Projections& phi, Algorithm algorithm, const RecordedStep& step, bool brief) {
  Card card{narrate(phi, algorithm, step, {.brief = brief}),
            step_summary(step),
            step.finished,
            step.query.V,
            step.query.bound,
            step.dependence};
  if (step.kind == RecordedStep::Kind::Precondition) {
    card.lasso = model_of(step.answer);
    card.tableau = tableau_of_phi(phi.spec().formula, card.lasso);
  } else {
    card.tableau = tableau_of_query(phi, step.query, model_of(step.answer));
  }
  return card;
}

/// Has only what is known before the query, even in its data.
Card question_card(const Projections& phi, Algorithm algorithm, const RecordedStep& step,
                   bool brief) {
  Narration words = narrate(phi, algorithm, step, {.brief = brief, .hides_answers = true});
  for (Fact& fact : words.facts) fact.value = fact.value.empty() ? "?" : fact.value;
  return {words, words.title, step.finished, step.query.V, step.query.bound};
}

Card round_card(const Explanation& run, const Round& round) {
  const RecordedStep& first = run.steps[round.first - 1];
  const std::string summary = round.summary(run.algorithm);
  Card card{{summary, (round.first == round.last ? "step " : "steps ") + round.numbers()},
            summary,
            first.finished,
            round.V};
  for (std::size_t number = round.first; number <= round.last; ++number) {
    const RecordedStep& step = run.steps[number - 1];
    // The last counterexample is the one that the last bind removes.
    if (step.dependence) card.dependence = step.dependence;
    const char* verdict = step.has_trace() ? "not valid" : "valid";
    card.words.facts.push_back(
        {"step " + std::to_string(number),
         number == round.first && !round.V.empty() ? verdict : step_summary(step)});
  }
  if (round.V.empty()) card.lasso = model_of(first.answer);
  return card;
}

std::vector<Card> round_cards(const Explanation& run) {
  std::vector<Card> cards;
  for (const Round& round : rounds_of(run)) {
    if (cards.size() < kMostBriefCards) {
      cards.push_back(round_card(run, round));
      continue;
    }
    if (cards.size() == kMostBriefCards) cards.push_back({{"The other steps"}, "the other steps"});
    cards.back().words.facts.push_back({round.numbers(), round.summary(run.algorithm)});
  }
  return cards;
}

/// The model of φ_V & φ_V̄ & !φ that holds the three traces, as in Lemma 2 (ii).
Lasso counterexample_of(const Projections& phi, const Dependence& dependence) {
  Lasso sigma = dependence.join;
  for (Formula output : phi.spec().outputs) {
    const Lasso& unused = contains(dependence.set, output) ? dependence.right : dependence.left;
    for (std::size_t i = 0; i < sigma.letters.size(); ++i) {
      assign(sigma.letters[i], phi.primed(output), is_true(unused.letters[i], output));
    }
  }
  return sigma;
}

Card independence_card(const Specification& spec, const Variables& V,
                       const std::optional<Dependence>& dependence) {
  const Projections phi(spec);
  const Formula formula = phi.independence_formula(V);
  RecordedStep step;
  step.kind = RecordedStep::Kind::Test;
  step.query = {V, formula.left().left(), formula.left().right(), {}, formula};
  step.answer = Answer::unsatisfiable();
  if (dependence) {
    step.answer = Answer::satisfiable(counterexample_of(phi, *dependence));
    step.differing = phi.differing(step.answer.model, phi.complement(V));
    step.dependence = dependence;
  }
  Card card = step_card(phi, Algorithm::Ndc, step, is_too_large_to_tell(spec));
  card.words.source = "Definition 4";
  card.words.conclusion =
      dependence ? "Two models have a join that is no model, so " + set_text(V) + " is dependent."
                 : "Every join of two models is a model, so " + set_text(V) + " is independent.";
  return card;
}

}  // namespace

Page explanation_page(const Specification& spec, const Explanation& run,
                      const std::optional<Explanation>& other, const Telling& telling) {
  Page page{"Which sets of outputs are independent?", outcome_sentence(run.algorithm, run.result)};
  page.shows_inputs = true;
  const Projections phi(spec);
  if (telling.hides_answers) {
    page.answer = worksheet_sentence(run.algorithm, run.result);
    page.notes = {kWorksheetTask};
    for (const RecordedStep& step : run.steps)
      page.cards.push_back(question_card(phi, run.algorithm, step, telling.brief));
    return page;
  }
  if (run.result.status != Status::Unsatisfiable) page.blocks = run.result.partition();
  if (telling.brief) {
    page.notes = {"In brief: each card is one test of a set, with the binds that follow it."};
    page.cards = round_cards(run);
  } else {
    for (const RecordedStep& step : run.steps)
      page.cards.push_back(step_card(phi, run.algorithm, step, false));
  }
  if (other) page.compared = {run, *other};
  if (other && other->algorithm == Algorithm::Dc) std::swap(page.compared[0], page.compared[1]);
  return page;
}

Page rules_page(Formula f, const RuleByRule& expansion) {
  Page page{"How does the tableau expand φ?", expansion.summary};
  Card& whole = page.cards.emplace_back();
  whole.words = {"The tableau starts from φ in negation normal form", "", expansion.preamble};
  whole.summary = "the whole tableau";
  whole.tableau = tableau_of_phi(f, {});
  for (const ExpandedState& state : expansion.states) {
    page.cards.push_back({{state.title}, "state " + std::to_string(state.number)});
    page.cards.back().rules = state.lines;
  }
  return page;
}

Page satisfiability_page(const Specification& spec, const Answer& answer) {
  Card card{{"No model"}};
  card.lasso = model_of(answer);
  card.tableau = tableau_of_phi(spec.formula, card.lasso);
  if (card.lasso)
    card.words = {"A model", "", {{"trace", paper_trace(*card.lasso, spec.variables())}}};
  return {.question = "Is φ satisfiable?",
          .answer = card.lasso ? "φ is satisfiable." : "φ is unsatisfiable.",
          .tone = card.lasso ? Tone::Yes : Tone::No,
          .cards = {card}};
}

Page evaluation_page(const Specification& spec, const Lasso& lasso) {
  const bool model = satisfies(lasso, spec.formula);
  const Formula holding = model ? spec.formula : !spec.formula;
  const std::string name = model ? "φ" : "¬φ";
  Card card{{"The trace satisfies " + name, "", {{"trace", paper_trace(lasso, spec.variables())}}}};
  card.lasso = lasso;
  card.tableau = {holding, name, lasso, Letters::All, {{holding, name}}};
  return {.question = "Does the trace satisfy φ?",
          .answer = model ? "The trace is a model." : "The trace is no model.",
          .tone = model ? Tone::Yes : Tone::No,
          .cards = {card}};
}

Page independence_page(const Specification& spec, const Variables& V,
                       const std::optional<Dependence>& dependence) {
  return {"Can " + set_text(V) + " be split from the other outputs?",
          set_text(V) + (dependence ? " is dependent." : " is independent."),
          dependence ? Tone::No : Tone::Yes,
          true,
          dependence ? Partition{} : in_order({V, without(spec.outputs, V)}, spec.outputs),
          {independence_card(spec, V, dependence)}};
}

Page verification_page(const Specification& spec, const Partition& partition,
                       const Verification& verified) {
  Page page{"Is " + partition_text(partition) + " the finest independent partition?", "", Tone::No,
            true};
  if (verified.dependence) {
    page.answer = "Wrong: the block " + set_text(verified.dependence->set) + " is dependent.";
    page.cards = {independence_card(spec, verified.dependence->set, verified.dependence)};
    return page;
  }
  page.answer = verified.unsatisfiable    ? "φ is unsatisfiable, so every set is independent."
                : verified.splits.empty() ? "Right: every block is independent, and none splits."
                                          : "Too coarse: these smaller sets are independent too.";
  if (verified.splits.empty()) page.tone = Tone::Yes;
  page.blocks = partition;
  for (const Partition& pieces : verified.splits) {
    std::erase_if(page.blocks,
                  [&](const Variables& block) { return contains(block, pieces[0][0]); });
    page.blocks.insert(page.blocks.end(), pieces.begin(), pieces.end());
  }
  page.blocks = in_order(page.blocks, spec.outputs);
  for (std::size_t i = 0; i < std::min(page.blocks.size(), kMostBriefCards); ++i)
    page.cards.push_back(independence_card(spec, page.blocks[i], {}));
  if (page.cards.size() < page.blocks.size())
    page.notes = {"Only the first " + counted(page.cards.size(), "set") + " have a card."};
  return page;
}

}  // namespace ltlsplit::core
