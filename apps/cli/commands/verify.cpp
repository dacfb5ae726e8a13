#include "decomp/verify.hpp"

#include <sstream>

#include "apps/cli/explain/blame.hpp"
#include "apps/cli/json.hpp"
#include "apps/cli/method_options.hpp"
#include "apps/cli/page/html_option.hpp"
#include "apps/cli/spec_command.hpp"
#include "apps/cli/text.hpp"
#include "ltl/io/reader.hpp"

namespace ltlsplit::cli {
namespace {

Partition read_partition(const Specification& spec, const std::string& text) {
  Partition partition;
  Variables placed;
  std::istringstream blocks(text);
  for (std::string block; std::getline(blocks, block, ';');) {
    partition.push_back(within(spec.outputs, find_outputs(spec, block, "--partition")));
    if (const Variables twice = within(partition.back(), placed); !twice.empty()) {
      throw InputError("--partition has " + set_text(twice) +
                       " in two blocks; put each output in one");
    }
    placed.insert(placed.end(), partition.back().begin(), partition.back().end());
  }
  if (const Variables missing = without(spec.outputs, placed); !missing.empty()) {
    throw InputError("--partition leaves out " + set_text(missing) +
                     "; put each output in a block");
  }
  return in_order(partition, spec.outputs);
}

class VerifyCommand final : public SpecCommand {
 public:
  VerifyCommand() : SpecCommand(Sides::Needed) {}

  About about() const override {
    return {
        "verify", "--partition BLOCKS [OPTIONS] (-f FORMULA | FILE...)",
        "Is this partition independent, and is it the finest?",
        "ltlsplit verify -f 'G((p -> X(t | v)) & (!p -> X(w | x)))' --ins p --partition 't,v;w,x'"};
  }

 private:
  void add_own_options(Options& options) override {
    options.text("--partition", "BLOCKS", partition_, "The partition to check, as in 'a,b;c'.");
    method_.add_algorithm_option(options);
    method_.add_engine_option(options);
    method_.add_checker_option(options);
    html_.add_option(options);
  }

  void prepare(const std::vector<Input>& inputs) override {
    if (!partition_)
      throw InputError("give the blocks with --partition, as in --partition 'a,b;c'");
    html_.prepare(inputs, method_);
    if (method_.algorithm() == Algorithm::Dc) {
      throw InputError("DC cannot tell whether a partition is the finest; use --algorithm ndc");
    }
    method_.validate();
  }

  Report answer(Job& job) override {
    unknown_if_stopped(job);
    const auto checker = method_.make_checker();
    const Environment environment{*checker, job.budget};
    const Partition partition = read_partition(job.spec, *partition_);
    const Verification verified = verify_partition(
        partition,
        [&](const Variables& V) {
          return is_independent(job.spec, V, method_.algorithm(), environment);
        },
        [&] { return decompose(job.spec, method_.algorithm(), environment); });
    if (verified.result == Verification::Result::Unknown) return unknown(verified.reason);
    if (html_.wanted()) html_.write(job, verification_page(job.spec, partition, verified));
    const bool yes = verified.result == Verification::Result::Minimal;
    return {json() ? json_line(as_json(job.spec, verified)) : as_text(job.spec, verified),
            yes ? ExitCode::Yes : ExitCode::No};
  }

  static Json as_json(const Specification& spec, const Verification& verified) {
    Json line{{"result", verified.dependence       ? "dependent"
                         : verified.splits.empty() ? "minimal"
                                                   : "not-minimal"}};
    if (verified.dependence) line.update(dependence_json(spec, *verified.dependence));
    for (const Partition& pieces : verified.splits) {
      Json split = Json::array();
      for (const Variables& piece : pieces) split.push_back(names_json(piece));
      line["splits"].push_back(split);
    }
    if (verified.unsatisfiable) line["unsatisfiable"] = true;
    return line;
  }

  static std::string as_text(const Specification& spec, const Verification& verified) {
    if (verified.dependence) {
      return "Wrong: the block " + set_text(verified.dependence->set) + " is dependent.\n\n" +
             dependence_text(spec, unrolled_to_failure(*verified.dependence, spec.formula));
    }
    std::string text =
        verified.splits.empty()
            ? "Right: every block is independent, and none splits further.\n"
            : "Too coarse: every block is independent, but this is not the finest partition.\n";
    for (const Partition& pieces : verified.splits) {
      Variables block;
      std::string parts;
      for (const Variables& piece : pieces) {
        block.insert(block.end(), piece.begin(), piece.end());
        parts += " " + set_text(piece);
      }
      text += "  " + set_text(within(spec.outputs, block)) + " splits into" + parts + "\n";
    }
    if (verified.unsatisfiable)
      text += "The formula is unsatisfiable, which makes every set independent.\n";
    return text;
  }

  std::optional<std::string> partition_;
  MethodOptions method_;
  HtmlOption html_;
};

}  // namespace

std::unique_ptr<Command> make_verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace ltlsplit::cli
