#include <fmt/core.h>

#include "apps/cli/files.hpp"
#include "apps/cli/json.hpp"
#include "apps/cli/spec_command.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "ltl/io/variable_lists.hpp"

namespace ltlsplit::cli {
namespace {

/// What `convert` writes: a formula in some syntax, a whole TLSF file, or only the part file.
struct ConvertTarget {
  Syntax syntax = Syntax::Spot;
  bool part_file = false;
};

class ConvertCommand final : public SpecCommand {
 public:
  ConvertCommand() : SpecCommand(Sides::Optional) {}

  About about() const override {
    return {"convert", "[OPTIONS] (-f FORMULA | FILE...)",
            "Which formula and variables does this file stand for?",
            "ltlsplit convert -f '[](p -> <>(a W b))' --ins p --to tlsf"};
  }

 private:
  void add_own_options(Options& options) override {
    std::vector<std::pair<std::string, ConvertTarget>> targets;
    for (const auto& [word, syntax] :
         syntax_choices({Syntax::Spot, Syntax::NuSmv, Syntax::Spin, Syntax::Promela, Syntax::Black,
                         Syntax::Aalta, Syntax::Paper, Syntax::Tlsf})) {
      targets.emplace_back(word, ConvertTarget{syntax});
    }
    targets.emplace_back("part", ConvertTarget{Syntax::Spot, true});
    options.choice("--to", target_, targets,
                   "Write only the formula, for this tool; or a basic TLSF file; or a part file.");
    options.flag("--rename", rename_,
                 "Replace the names that the tool cannot spell, and print the map.");
    options.flag("--full-parentheses", full_parentheses_,
                 "Put every operator of a formula in parentheses.");
    options.text("-o,--output", "FILE", output_, "Write to this file, not to standard output.");
    options.text("--part-output", "FILE", part_output_,
                 "Also write the part file that goes with the output.");
  }

  void prepare(const std::vector<Input>& inputs) override {
    if ((output_ || part_output_) && inputs.size() > 1) {
      throw InputError("--output and --part-output hold one specification; convert one at a time");
    }
    if (output_ && output_ == part_output_) {
      throw InputError("--output and --part-output name the same file; give each its own");
    }
    if (part_output_ || writes_whole_file()) *inputs.front().sides = Sides::Needed;
  }

  bool wants_headings() const override { return !target_ || writes_whole_file(); }

  Report answer(Job& job) override {
    const Renamed renamed =
        rename_ ? with_spellable_names(job.spec, target().syntax) : Renamed{job.spec, {}};
    const Specification& spec = renamed.specification;
    Report report;
    if (target_ || output_ || !json()) report.out = text_of(spec, job.name);
    constexpr std::size_t kAaltaReads = 99'999;
    if (target().syntax == Syntax::Aalta && report.out.size() > kAaltaReads) {
      report.err = "ltlsplit: warning: Aalta silently ignores all but the first 99,999 bytes\n";
    }
    for (const auto& [from, to] : renamed.replacements) {
      report.err += fmt::format("renamed {} to {}\n", to_string(from), to.name());
    }
    if (output_) write_file(*output_, report.out);
    if (part_output_) write_file(*part_output_, to_part_file(spec));
    if (json()) {
      report.out = json_of(renamed, report.out);
    } else if (output_) {
      report.out.clear();
    }
    return report;
  }

  std::string text_of(const Specification& spec, const std::string& name) const {
    if (target().part_file) return to_part_file(spec);
    if (target().syntax == Syntax::Tlsf) {
      return to_tlsf(
          spec, name.starts_with("-f") ? "formula" : std::filesystem::path(name).stem().string());
    }
    std::string formula = to_string(spec.formula, {target().syntax, full_parentheses_}) + '\n';
    if (target_) return formula;
    // As comments, so that the whole is still a formula file.
    return comment("# inputs: ", spec.inputs) + comment("# outputs:", spec.outputs) + formula;
  }

  static std::string comment(std::string line, const Variables& variables) {
    if (variables.empty()) return line + " (none)\n";
    for (const Formula v : variables) line += (v == variables.front() ? " " : ", ") + to_string(v);
    return line + '\n';
  }

  std::string json_of(const Renamed& renamed, const std::string& text) const {
    Json answer = specification_json(renamed.specification);
    answer["semantics"] = renamed.specification.semantics == Semantics::Moore ? "Moore" : "Mealy";
    if (target_) answer["text"] = text;
    if (rename_) answer["renamed"] = Json::array();
    for (const auto& [from, to] : renamed.replacements) {
      answer["renamed"].push_back({{"from", from.name()}, {"to", to.name()}});
    }
    return json_line(answer);
  }

  ConvertTarget target() const { return target_.value_or(ConvertTarget{}); }
  bool writes_whole_file() const { return target().part_file || target().syntax == Syntax::Tlsf; }

  std::optional<ConvertTarget> target_;
  bool rename_ = false;
  bool full_parentheses_ = false;
  std::optional<std::string> output_;
  std::optional<std::string> part_output_;
};

}  // namespace

std::unique_ptr<Command> make_convert_command() { return std::make_unique<ConvertCommand>(); }

}  // namespace ltlsplit::cli
