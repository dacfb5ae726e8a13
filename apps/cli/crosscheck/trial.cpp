#include "apps/cli/crosscheck/trial.hpp"

#include <fmt/core.h>

#include "apps/cli/crosscheck/reduce.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/answers.hpp"
#include "present/text.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::cli {
namespace {

std::string as_shell_word(const std::string& text) {
  constexpr std::string_view kHarmless =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-=.,/";
  if (!text.empty() && text.find_first_not_of(kHarmless) == std::string::npos) return text;
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + '\'';
}

std::string as_name_list(const Variables& variables) {
  std::string list;
  for (Formula v : variables) {
    list.append(list.empty() ? "" : ",");
    list += is_plain_word(v.name()) ? v.name() : double_quoted(v.name());
  }
  return list;
}

std::string replay_command(const Plan& plan, const Specification& question) {
  std::vector<std::string> words = plan.replay;
  words.insert(words.end(), {"-f", to_string(question.formula)});
  if (plan.role == Role::Decomposer) {
    if (!question.inputs.empty()) words.push_back("--ins=" + as_name_list(question.inputs));
    words.push_back("--outs=" + as_name_list(question.outputs));
  }
  std::string command;
  for (const std::string& word : words)
    command.append(command.empty() ? "" : " ") += as_shell_word(word);
  return command;
}

class Trial {
 public:
  Trial(const Plan& plan, std::size_t number, FormulaStore& store, Watchdog& watchdog)
      : plan_(plan),
        number_(number),
        store_(store),
        watchdog_(watchdog),
        allowance_{watchdog.limits(), *plan.limits.timeout} {}

  Report run() {
    Case worst;
    for (const Specification& question :
         plan_.inputs.empty() ? random_questions() : own_questions()) {
      Finding finding = plan_.judge.examine(question, allowance_);
      if (finding.outcome > worst.finding.outcome) worst = {question, std::move(finding)};
      if (worst.finding.outcome == Outcome::Disagreed) break;
    }
    if (worst.finding.fault.empty()) {
      const bool incomplete = worst.finding.outcome == Outcome::Agreed && !asks_all_;
      return bare_report(incomplete ? Outcome::ReferenceLimit : worst.finding.outcome);
    }
    original_ = to_string(worst.question.formula);
    const std::function<void(const Case&)> keep_safe = [&](const Case& so_far) {
      watchdog_.if_stopped([report = full_report(so_far)](const std::string&) { return report; });
    };
    keep_safe(worst);
    return full_report(reduce(std::move(worst), plan_.judge, plan_.role, allowance_, keep_safe));
  }

  static Report bare_report(Outcome outcome) { return {json_line({{"outcome", outcome}})}; }

 private:
  std::vector<Specification> random_questions() {
    Random random(trial_seed(plan_.seed, number_));
    if (plan_.role == Role::Decomposer) return {random_specification(store_, random)};
    if (plan_.ask == Ask::Formulas || (plan_.ask == Ask::Both && number_ % 3 != 2)) {
      return questions_on(random_question(store_, random, plan_.role));
    }
    Budget budget = allowance_.start();
    const auto checker = plan_.method.make_checker();
    return {question_about(random_ndc_query(store_, random, plan_.role, *checker, budget))};
  }

  std::vector<Specification> own_questions() {
    std::vector<std::string> warnings;
    const Specification spec = plan_.inputs[number_].read(store_, warnings);
    for (const std::string& warning : warnings) print_error("ltlsplit: warning: " + warning + "\n");
    if (plan_.role == Role::Decomposer) return {spec};
    std::vector<Specification> questions;
    if (plan_.ask != Ask::Queries) questions = questions_on(spec.formula);
    if (plan_.ask == Ask::Formulas) return questions;
    Budget budget = allowance_.start();
    for (Formula query : ndc_queries(spec, *plan_.method.make_checker(), budget)) {
      questions.push_back(question_about(query));
    }
    asks_all_ = !budget.reached();
    return questions;
  }

  /// A fault that makes one language too small often makes the other too large, which is surer.
  std::vector<Specification> questions_on(Formula f) const {
    if (plan_.role != Role::Translator) return {question_about(f)};
    return {question_about(f), question_about(!f)};
  }

  std::string place() const {
    if (plan_.inputs.empty()) return fmt::format(" in trial {}", number_ + 1);
    const std::string& name = plan_.inputs[number_].name;
    return name == "-f" ? "" : " in " + name;
  }

  Report full_report(const Case& found) const {
    const auto& [question, finding] = found;
    const std::string formula = to_string(question.formula);
    const std::string replay = replay_command(plan_, question);
    Json record{{"formula", formula}};
    std::string sides;
    if (plan_.role == Role::Decomposer) {
      record.update(specification_json(question));
      sides = fmt::format("with the inputs {} and the outputs {}\n\n", set_text(question.inputs),
                          set_text(question.outputs));
    }
    record.update({{"fault", finding.fault}, {"message", finding.message}});
    record.update(finding.keys);
    record.update({{"trial", number_ + 1}, {"original", original_}, {"replay", replay}});
    if (!plan_.inputs.empty()) record["source"] = plan_.inputs[number_].name;

    const bool disagreed = finding.outcome == Outcome::Disagreed;
    std::string text =
        fmt::format("{}{}, shrunk to\n\n  {}\n\n{}{}{}\n\n", disagreed ? "Disagreement" : "Failure",
                    place(), formula, sides, finding.message, disagreed ? "." : "");
    if (!finding.evidence.empty()) text += finding.evidence + '\n';
    text += "To replay it:\n  " + replay + '\n';
    return {json_line({{"outcome", finding.outcome}, {"record", record}, {"text", text}})};
  }

  const Plan& plan_;
  std::size_t number_;
  FormulaStore& store_;
  Watchdog& watchdog_;
  Allowance allowance_;
  bool asks_all_ = true;
  std::string original_;
};

}  // namespace

ExitCode run_trial(const Plan& plan, std::size_t trial) {
  const auto unfinished = [](const std::string& reason) {
    return reason == describe(Limit::Interrupt) ? Report{json_line({{"interrupted", true}})}
                                                : Trial::bare_report(Outcome::ReferenceLimit);
  };
  FormulaStore store;
  const auto work = [&]() -> Report {
    Watchdog watchdog({std::nullopt, plan.limits.memory_mib}, unfinished, false);
    try {
      return Trial(plan, trial, store, watchdog).run();
    } catch (const MissingTool& missing) {
      return {json_line({{"error", missing.what()}}), ExitCode::BadInput};
    } catch (const LimitReached& reached) {
      return unfinished(reached.what());
    } catch (const std::bad_alloc&) {
      return unfinished(describe(Limit::Memory));
    }
  };
  return emit(work());
}

}  // namespace ltlsplit::cli
