// Theorem 1, Corollary 2 and what else DC, NDC and `verify` promise, judged by brute force.
#include "decomp/verify.hpp"
#include "proptests/oracles/shape_set.hpp"
#include "proptests/properties/adversary.hpp"
#include "proptests/property.hpp"

namespace ltlsplit::core {
namespace {

void expect_independent_partition(Trial& trial, const Partition& partition) {
  trial.expect(is_partition_of(partition, trial.spec.outputs),
               "this is no partition of the outputs");
  for (const Variables& V : partition) {
    trial.show("V", V);
    trial.expect(trial.independent(V), "V is dependent");
  }
}

void expect_minimal(Trial& trial, const Variables& V) {
  trial.show("V", V);
  for (const Variables& U : cuts_of(V)) {
    trial.show("U", U);
    trial.expect(!trial.independent(U), "its proper subset U is independent");
  }
}

void theorem_1(Trial& trial) {
  struct Clusters : Observer {
    void cluster_finished(const Variables& V) override { finished.push_back(V); }
    Partition finished;
  } clusters;
  run_at_random(trial, ndc, &clusters);
  for (const Variables& V : clusters.finished) {
    trial.show("V", V);
    trial.expect(trial.independent(V), "V is dependent");
    expect_minimal(trial, V);
    if (V.size() > 1) trial.tag("a set of several outputs");
    if (V.size() > 1 && clusters.finished.size() > 1) trial.tag("such a set beside another");
  }
}

void corollary_2(Trial& trial) {
  const Decomposition found = run_at_random(trial, ndc);
  const ShapeSet sigma = ShapeSet::models(trial.spec, trial.shape(), trial.budget);
  if (sigma.empty() && found.status == Status::Unsatisfiable) return;
  const Partition finest = trial.finest();
  trial.show("NDC", found.partition());
  trial.show("brute force", finest);
  trial.expect(found.status == Status::Minimal, "NDC does not call its result minimal");
  trial.expect(found.partition() == finest, "the two differ");
  const Partition in_shape = finest_partition(
      trial.spec.outputs, [&](const Variables& V) { return sigma.independent(V); });
  trial.show("in the shape", in_shape);
  trial.expect(refines(in_shape, finest), "the lassos of the shape link two of NDC's sets");
  if (finest.size() > 1 && finest.size() < trial.spec.outputs.size()) {
    trial.tag("neither one set nor only singletons");
  }
}

void unique_partition(Trial& trial) {
  const Decomposition first = trial.decided(ndc(trial.spec, trial.environment()));
  // Without a link NDC had nothing to choose but the order.
  if (first.links.empty()) return;
  const Partition second = run_at_random(trial, ndc).partition();
  trial.show("first choices", first.partition());
  trial.show("random choices", second);
  trial.expect(first.partition() == second, "the two differ");
}

void query_bound(Trial& trial) {
  struct Counter : Observer {
    explicit Counter(Trial& of) : trial(of) {}
    void validity_checked(const ValidityQuery& /*query*/, const Answer& /*answer*/) override {
      const std::size_t n = trial.spec.outputs.size();
      trial.expect(++queries <= n * n, "NDC asks more queries");
    }
    Trial& trial;
    std::size_t queries = 0;
  } counter(trial);
  run_at_random(trial, ndc, &counter);
}

void dc_is_sound(Trial& trial) {
  const Decomposition coarse = run_at_random(trial, dc);
  if (coarse.status == Status::Unsatisfiable) return;
  trial.show("DC", coarse.partition());
  expect_independent_partition(trial, coarse.partition());
  const Partition fine = trial.decided(ndc(trial.spec, trial.environment())).partition();
  trial.show("NDC", fine);
  trial.expect(refines(fine, coarse.partition()), "NDC does not refine DC");
  for (const Block& block : coarse.blocks) {
    const bool splits = std::find(fine.begin(), fine.end(), block.outputs) == fine.end();
    trial.expect(!splits || !(block.minimal || coarse.status == Status::Minimal),
                 "DC calls a set minimal that NDC splits");
    if (splits) trial.tag("NDC is strictly finer");
  }
}

void partial_answers(Trial& trial) {
  if (!trial.satisfiable()) return;
  const std::uint64_t before = trial.budget.spent();
  trial.decided(ndc(trial.spec, trial.environment()));
  Budget scarce(trial.budget, trial.random.below(trial.budget.spent() - before + 1));
  const Decomposition so_far = ndc(trial.spec, {trial.checker, scarce});
  trial.show("so far", so_far.partition());
  expect_independent_partition(trial, so_far.partition());
  for (const Block& block : so_far.blocks) {
    if (block.minimal || so_far.status != Status::Independent) expect_minimal(trial, block.outputs);
  }
  if (so_far.blocks.size() > 1) trial.tag("with a finished set");
}

void verification(Trial& trial) {
  using Result = Verification::Result;
  const Specification& spec = trial.spec;
  if (!trial.satisfiable()) return;
  const Partition finest = trial.finest();
  const Partition given = trial.random.one_in(4)
                              ? finest
                              : random_partition(trial.random, spec.outputs,
                                                 trial.random.between(1, spec.outputs.size()));
  trial.show("given", given);
  trial.show("finest", finest);
  const Verification verified = verify_partition(
      given,
      [&](const Variables& V) { return test_independence(spec, V, trial.checker, trial.budget); },
      [&] { return ndc(spec, trial.environment()); }, trial.random.below(4));
  if (verified.result == Result::Unknown) trial.give_up(verified.reason);
  const Result right = given == finest          ? Result::Minimal
                       : refines(finest, given) ? Result::NotMinimal
                                                : Result::Dependent;
  trial.tag(right == Result::Minimal      ? "minimal"
            : right == Result::NotMinimal ? "not minimal"
                                          : "dependent");
  trial.expect(verified.result == right, "the verdict on the given partition is wrong");
}

}  // namespace

Properties algorithm_properties() {
  const Generator three_or_more = specifications({}, 3);
  return {
      {"theorem-1",
       "Each set that NDC finishes is independent and has no independent proper subset but the "
       "empty one, whatever is chosen.",
       theorem_1, three_or_more},
      {"corollary-2", "NDC returns the partition of the outputs into minimal independent sets.",
       corollary_2, three_or_more},
      {"unique-partition", "NDC's partition depends neither on its choices nor on the witnesses.",
       unique_partition, three_or_more},
      {"query-bound", "For n outputs, NDC asks at most n * n validity queries.", query_bound,
       specifications({Kind::Mediated}, 3)},
      {"dc-is-sound", "DC returns a partition into independent sets, and NDC's refines it.",
       dc_is_sound, three_or_more},
      {"partial-answers", "What NDC reports when a limit stops it is still true.", partial_answers},
      {"verification", "The verdict on a given partition is that of brute force.", verification},
  };
}

}  // namespace ltlsplit::core
