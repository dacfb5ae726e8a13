#include "apps/cli/json.hpp"
#include "apps/cli/outside/process.hpp"
#include "apps/cli/spec_command.hpp"
#include "automata/io/dot_writer.hpp"
#include "automata/io/hoa_writer.hpp"
#include "automata/io/never_claim.hpp"
#include "automata/tableau.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::cli {
namespace {

class TranslateCommand final : public SpecCommand {
 public:
  TranslateCommand() : SpecCommand(Sides::Optional) {}

  About about() const override {
    return {"translate", "[OPTIONS] (-f FORMULA | FILE...)",
            "What is the formula's Büchi automaton?", "ltlsplit translate -f 'G(p -> F a)'"};
  }

 private:
  enum class Format : std::uint8_t { Hoa, Dot, Svg, Never };

  void add_own_options(Options& options) override {
    options.choice("--format", format_,
                   {{"hoa", Format::Hoa},
                    {"dot", Format::Dot},
                    {"svg", Format::Svg},
                    {"never", Format::Never}},
                   "HOA by default. svg needs Graphviz, and never is a never claim for Spin.");
    options.flag("--state-based", state_based_,
                 "Give one set of accepting states, in place of several sets of edges.");
  }

  bool wants_headings() const override { return false; }

  void prepare(const std::vector<Input>& /*inputs*/) override {
    if (format_ == Format::Never) state_based_ = true;
    if (format_ == Format::Svg && !find_program("dot")) {
      throw InputError(
          "--format svg needs Graphviz's program 'dot', which is not on PATH; install Graphviz, "
          "or use --format dot");
    }
  }

  Report answer(Job& job) override {
    Automaton automaton = translate(job.spec.formula, job.budget);
    if (state_based_) automaton = degeneralise(automaton, job.budget);
    std::string text = written(automaton, to_string(job.spec.formula));
    if (format_ == Format::Svg) {
      ProcessResult drawn = run_process({"dot", "-Tsvg"}, text, job.budget);
      if (!drawn.succeeded()) {
        return failure(job.name + ": Graphviz's dot " + drawn.describe(), ExitCode::Stopped,
                       json());
      }
      text = std::move(drawn.out);
    }
    return {json() ? json_line({{"states", automaton.size()}, {"automaton", text}}) : text};
  }

  /// DOT for a picture.
  std::string written(const Automaton& automaton, const std::string& name) const {
    const Acceptance acceptance = state_based_ ? Acceptance::OnStates : Acceptance::OnEdges;
    if (format_ == Format::Never) return to_never_claim(automaton, name);
    if (format_ == Format::Dot || format_ == Format::Svg)
      return to_dot(automaton, name, acceptance);
    return to_hoa(automaton, name, acceptance);
  }

  std::optional<Format> format_;
  bool state_based_ = false;
};

}  // namespace

std::unique_ptr<Command> make_translate_command() { return std::make_unique<TranslateCommand>(); }

}  // namespace ltlsplit::cli
