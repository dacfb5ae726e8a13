#include <mutex>

#include "apps/cli/method_options.hpp"
#include "apps/cli/spec_command.hpp"
#include "apps/cli/split/part_files.hpp"
#include "apps/cli/text.hpp"
#include "automata/io/hoa_writer.hpp"
#include "decomp/split/block_automaton.hpp"
#include "ltl/io/text/names.hpp"

namespace ltlsplit::cli {
namespace {

class SplitCommand final : public SpecCommand {
 public:
  SplitCommand() : SpecCommand(Sides::Needed) {}

  About about() const override {
    return {"split", "[OPTIONS] (-f FORMULA | FILE...)",
            "What are the sub-specifications, one per block?",
            "ltlsplit split -f 'G(p <-> a) & G(a -> X b) & G(q -> F c)' --ins p,q"};
  }

 private:
  enum class Names : std::uint8_t { Keep, Lower };

  void add_own_options(Options& options) override {
    options.text("--out-dir", "DIR", folder_, "Write each part, and index.json, to this folder.");
    options.choice("--format", format_, {{"tlsf", PartFormat::Tlsf}, {"ltl", PartFormat::Ltl}},
                   "Write a part as TLSF (the default), or as a formula with a part file.");
    options.choice("--names", names_, {{"keep", Names::Keep}, {"lower", Names::Lower}},
                   "In the files, keep every name that the format can spell (the default for "
                   "tlsf), or use lower-case names, as ltlsynt needs (the default for ltl).");
    options.flag("--force", force_, "Replace the files of an earlier split in that folder.");
    options.flag("--automata", automata_,
                 "Give each block that had to be merged as an automaton, in HOA.");
    method_.add_algorithm_option(options);
    method_.add_engine_option(options);
  }

  void prepare(const std::vector<Input>& inputs) override {
    method_.validate();
    if (!folder_) {
      if (format_ || names_ || force_) {
        throw InputError("--format, --names and --force are about files; add --out-dir DIR");
      }
      return;
    }
    if (folder_->empty()) throw InputError("--out-dir needs the name of a folder");
    if (inputs.size() > 1) {
      throw InputError("--out-dir holds the parts of one specification; split one at a time");
    }
    check_folder(*folder_, force_);
  }

  Report answer(Job& job) override {
    const Specification& spec = job.spec;
    keep(
        split_json(spec, split_by_syntax(spec, make_decomposition(spec, Status::Independent, {}))));
    job.watchdog.if_stopped([this](const std::string& reason) { return last_words(reason); });
    const auto checker = method_.make_checker();
    const Environment environment{*checker, job.budget};

    job.watchdog.progress("finding the blocks");
    const Decomposition decomposition = decompose(spec, method_.algorithm(), environment);
    keep(split_json(spec, split_by_syntax(spec, decomposition)));
    job.watchdog.progress("finding formulas for " + counted(decomposition.blocks.size(), "block"));
    Split result = split(spec, decomposition, environment);
    const Replacements replacements = replacements_for(spec);
    const BlockAutomata automata = automata_for(result, replacements, job.budget);
    Json answer = split_json(spec, result, automata);
    if (folder_) write(part_files(result, format(), replacements, answer), answer);

    Report report = split_report(answer, json());
    if (format() == PartFormat::Ltl && spec.semantics == Semantics::Moore) {
      report.err =
          "ltlsplit: warning: an .ltl file cannot say that the controller must be a "
          "Moore machine; tell your synthesis tool, or use --format tlsf\n";
    }
    return report;
  }

  PartFormat format() const { return format_.value_or(PartFormat::Tlsf); }

  Replacements replacements_for(const Specification& spec) const {
    if (!folder_) return {};
    const bool tlsf = format() == PartFormat::Tlsf;
    if (names_ ? names_ == Names::Lower : !tlsf) return lower_case_names(spec);
    return tlsf ? with_spellable_names(spec, Syntax::Tlsf).replacements : Replacements{};
  }

  /// A limit is noted in `result`.
  BlockAutomata automata_for(Split& result, const Replacements& replacements,
                             Budget& budget) const {
    BlockAutomata automata;
    try {
      for (const Part& part : result.parts) {
        if (!automata_ || !part.merged()) continue;
        const Specification whole = with_replacements(part.spec, replacements);
        for (const Variables& block : part.blocks) {
          const Variables V = with_replacements({whole.formula, {}, block}, replacements).outputs;
          const auto automaton = block_automaton(whole, V, budget);
          automata[block] = automaton ? to_hoa(*automaton, "the part for " + set_text(V)) : "";
        }
      }
    } catch (const LimitReached& reached) {
      if (result.stopped.empty()) result.stopped = reached.what();
    }
    return automata;
  }

  void keep(Json answer) {
    const std::lock_guard lock(mutex_);
    so_far_ = std::move(answer);
  }

  void write(const std::vector<FolderFile>& files, Json& answer) {
    const std::lock_guard lock(mutex_);
    fill_folder(*folder_, files, force_);
    answer["folder"] = *folder_;
    so_far_ = answer;
  }

  Report last_words(const std::string& reason) {
    // Never released: the process ends next, and must not do so in the middle of `write`.
    mutex_.lock();
    (*so_far_)["stopped"] = reason;
    Report report = split_report(*so_far_, json());
    if (folder_ && !so_far_->contains("folder")) report.err = "ltlsplit: no files were written\n";
    return report;
  }

  MethodOptions method_;
  std::optional<std::string> folder_;
  std::optional<PartFormat> format_;
  std::optional<Names> names_;
  bool force_ = false;
  bool automata_ = false;
  std::mutex mutex_;
  /// What would be true to say if the work stopped now.
  std::optional<Json> so_far_;
};

}  // namespace

std::unique_ptr<Command> make_split_command() { return std::make_unique<SplitCommand>(); }

}  // namespace ltlsplit::cli
