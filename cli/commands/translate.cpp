#include "automata/dot_writer.hpp"
#include "automata/hoa_writer.hpp"
#include "automata/tableau.hpp"
#include "cli/json.hpp"
#include "cli/spec_command.hpp"
#include "ltl/text/printer.hpp"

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
  enum class Format : std::uint8_t { Hoa, Dot };

  void add_own_options(Options& options) override {
    options.choice("--format", format_, {{"hoa", Format::Hoa}, {"dot", Format::Dot}},
                   "HOA by default.");
  }

  bool wants_headings() const override { return false; }

  Report answer(Job& job) override {
    const Automaton automaton = translate(job.spec.formula, job.budget);
    const std::string name = to_string(job.spec.formula);
    const std::string text =
        format_ == Format::Dot ? to_dot(automaton, name) : to_hoa(automaton, name);
    return {json() ? json_line({{"states", automaton.size()}, {"automaton", text}}) : text};
  }

  std::optional<Format> format_;
};

}  // namespace

std::unique_ptr<Command> make_translate_command() { return std::make_unique<TranslateCommand>(); }

}  // namespace ltlsplit::cli
