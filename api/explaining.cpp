#include "api/explaining.hpp"

#include "decomp/scripted.hpp"
#include "ltl/io/output_sets.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"
#include "ltl/vectors.hpp"
#include "present/explain/narration.hpp"
#include "present/explain/notation.hpp"

namespace ltlsplit::core {
namespace {

std::vector<Lasso> given_traces(const Specification& spec, const Script& script) {
  const Variables variables = with_primed_copies(Projections(spec));
  std::vector<Lasso> traces;
  for (const std::string& text : script.traces) {
    const std::string source = "trace " + std::to_string(traces.size() + 1);
    traces.push_back(read_trace(spec.formula.store(), text, source, variables));
  }
  return traces;
}

Variables given_choices(const Specification& spec, const Script& script) {
  Variables choices;
  for (std::string_view list : script.choices) {
    // An output may be chosen twice, and find_outputs lists each once: so give it one at a time.
    while (!(list = trim_blanks(list)).empty()) {
      const std::string_view item = list.substr(0, list.find(',', quoted_length(list)));
      choices = std::move(choices) + find_outputs(spec, item, "--choose");
      list.remove_prefix(std::min(item.size() + 1, list.size()));
    }
  }
  return choices;
}

}  // namespace

Explanation explain_run(const Specification& spec, const Script& script, Call& call,
                        const std::function<void(const Explanation&)>& so_far) {
  call.expect_run_on(spec);
  const Environment environment = call.environment();
  ScriptedChecker checker(spec.formula, given_traces(spec, script), environment.checker);
  ScriptedChooser chooser(given_choices(spec, script));
  const Algorithm algorithm = call.algorithm() == Algorithm::Dc ? Algorithm::Dc : Algorithm::Ndc;
  Explanation run =
      record_run(spec, algorithm, {checker, environment.budget, nullptr, &chooser}, so_far);
  if (run.result.stopped.empty()) {
    checker.check_all_used();
    chooser.check_all_used();
  }
  return run;
}

}  // namespace ltlsplit::core
