// Generated specifications, and a counterexample to a wrong guess of their partition.
#include "api/partitions.hpp"
#include "apps/web/core/questions.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/page/answers.hpp"
#include "proptests/generators/exercise.hpp"

namespace ltlsplit::web {
using namespace core;

Json answer_exercise(const Job& job) {
  const std::size_t level = job.request.at("level");
  Random random(trial_seed(job.request.at("seed"), 1));
  // Fewer blocks than outputs, so that some set is dependent.
  const std::size_t outputs = level + 2;
  const Dimensions dimensions{
      1, outputs, 2 * outputs, random.between(level > 1 ? 2 : 1, outputs - 1),
      read_operators(level < 3 ? "!,&,|,->,<->,X,F,G" : "!,&,|,->,<->,X,F,G,U")};
  Call call = job.call();
  const auto made = make_exercise(job.store, random, dimensions, level > 1,
                                  call.environment().checker, job.budget);
  if (!made) throw GaveUp("this number gives no exercise");
  // Part of a block is dependent.
  const Variables& largest =
      *std::max_element(made->planted.begin(), made->planted.end(),
                        [](const Variables& a, const Variables& b) { return a.size() < b.size(); });
  return {{"source",
           {{"f", to_string(made->spec.formula)},
            {"ins", joined(made->spec.inputs, ",", &Formula::name)},
            {"outs", joined(made->spec.outputs, ",", &Formula::name)}}},
          {"dependent", names_json({largest.front()})}};
}

Json answer_guess(const Job& job) {
  const Specification spec = job.read();
  Partition sets;
  for (const Json& names : job.request.at("sets")) sets.push_back(Job::named(spec.outputs, names));
  const Verification verified = job.call().verify(spec, checked_partition(spec, sets, "the guess"));
  if (verified.result == Verification::Result::Unknown) throw GaveUp(verified.reason);
  if (verified.dependence) {
    const Page page = verification_page(spec, sets, verified);
    return {{"right", false}, {"answer", page.answer}, {"card", card_data(spec, page.cards[0])}};
  }
  if (verified.splits.empty()) {
    return {{"right", true}, {"answer", verification_page(spec, sets, verified).answer}};
  }
  // One smaller set refutes the guess, and leaves the rest to find.
  const Variables& smaller = verified.splits.front().front();
  return {{"right", false},
          {"answer", "Too coarse: your sets are independent, but so is " + set_text(smaller) + "."},
          {"card", card_data(spec, independence_page(spec, smaller, {}).cards[0])}};
}

}  // namespace ltlsplit::web
