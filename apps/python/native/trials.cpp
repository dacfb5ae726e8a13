// The questions that run random trials.
#include "api/crosschecking.hpp"
#include "apps/cli/outside/tools.hpp"
#include "apps/python/native/functions.hpp"
#include "present/trials/crosscheck.hpp"
#include "present/trials/lemmas.hpp"
#include "proptests/certified.hpp"

namespace ltlsplit::python {
namespace {

Json list_lemmas(Request& /*request*/) {
  Json statements = Json::object();
  for (const Property& property : all_properties()) statements[property.name] = property.statement;
  return statements;
}

Json run_lemmas(Request& r) {
  const RunOptions options{
      .seed = r["seed"],
      .trials = r["trials"],
      .first_trial = r["first_trial"],
      .work = r.has("work") ? r["work"].get<std::uint64_t>() : RunOptions().work,
      .limits = r.budget.limits(),
      .certify = r.flag("certify")};
  const Properties all = all_properties();
  return array_of(r["names"], [&](const Json& name) {
    const auto found = std::ranges::find(all, name.get<std::string>(), &Property::name);
    self_check(found != all.end(), "no property has this name");
    const PropertyReport report{*found, options, run_property(*found, options)};
    return Request::answer([&](const Style& style) { return property_answer(report, style); });
  });
}

/// A Python function under test. It answers a solver's question as a model checker does, and the
/// others in the text that a command would print.
Tool python_tool(Host& host, Role role) {
  return [&host, role](const Specification& question, const Allowance& allowance) -> Reply {
    const Json asked = role == Role::Decomposer ? packed(question) : packed(question.formula);
    const Json said = host.call("tool", {{"question", asked}, {"timeout", allowance.seconds}});
    if (said.contains("raised")) {
      return {{},
              {.agreement = Agreement::ToolFailed,
               .fault = "crash",
               .message = "The tool raised " + said["raised"].get<std::string>(),
               .errors = said.at("traceback")}};
    }
    if (said.contains("result")) return {unpack_answer(question.formula.store(), said), {}};
    Reply reply{{}, {.output = said.at("text")}};
    try {
      Budget budget = allowance.start();
      const Protocol& protocol = protocol_for(role, "");
      if (stop_reason([&] { reply.claim = protocol.read(reply.finding.output, question, budget); }))
        reply.finding.agreement = Agreement::ReferenceLimit;
    } catch (const InputError& error) {
      reply.finding = {Agreement::ToolFailed, "unreadable",
                       std::string("The tool gave something unreadable: ") + error.what()};
    }
    return reply;
  };
}

Json run_crosscheck(Request& r) {
  const Role role = *r.choice<Role>("role", {{"solver", Role::Solver},
                                             {"translator", Role::Translator},
                                             {"decomposer", Role::Decomposer}});
  const auto ask = r.choice<Ask>(
      "ask", {{"formulas", Ask::Formulas}, {"queries", Ask::Queries}, {"both", Ask::Both}});
  MethodOptions options = r.method_options();
  options.paper_by_default = true;
  const Method method(options);
  const auto make_checker = [&] {
    auto checker = method.make_checker(r.flag("certify"));
    return r.flag("certify") ? with_certified_refutations(std::move(checker)) : std::move(checker);
  };

  // Each trial has its own deadline, so that of the whole run reaches it as an interruption.
  Limits without_memory = r.budget.limits();
  without_memory.memory_bytes.reset();
  Budget whole(without_memory);
  std::atomic<bool> ended = false;
  const std::function<void()> poll = [&] { ended = whole.reached().has_value(); };
  Limits limits = r.budget.limits();
  limits.interrupt = &ended;
  limits.poll = &poll;

  const Judge judge{
      role,
      r.has("command")
          ? cli::outside_tool(role, {r["command"], r.flag("placeholders"), r.syntax("to")})
          : python_tool(r.host, role),
      make_checker,
      {limits, r["trial_timeout"]},
      r["operators"]};
  const Style json{.json = true};
  Tally tally(json);
  const Json& given = r["specifications"];
  for (std::size_t i = 0; i < r["trials"].get<std::size_t>() && !whole.reached(); ++i) {
    FormulaStore store;
    const auto stopped = stop_reason([&] {
      const Questions questions =
          given.is_null()
              ? random_questions(store, r["seed"], i, ask.value_or(Ask::Both), r["size"], judge)
              : questions_about(unpack_specification(store, given.at(i)),
                                ask.value_or(Ask::Formulas), judge);
      Case found = run_trial(questions, judge, [](const Case& /*smaller*/) {});
      found.certificate = certificate_of_case(found, method, judge.allowance);
      tally.add(written_trial(found, {role, i + 1, "", {}}, json));
    });
    if (stopped && !whole.reached()) tally.add({Agreement::ReferenceLimit});
  }
  Json answer = Json::parse(tally.summary());
  if (tally.trials() < r["trials"].get<std::size_t>())
    answer["stopped"] = describe(*whole.reached());
  return answer;
}

}  // namespace

Functions trials() {
  return {{"list_lemmas", list_lemmas}, {"lemmas", run_lemmas}, {"crosscheck", run_crosscheck}};
}

}  // namespace ltlsplit::python
