#include "apps/cli/arguments/declarations.hpp"
#include "apps/cli/commands/trials.hpp"

namespace ltlsplit::cli {
namespace {

void add_lemmas_options(CLI::App& command, LemmasArguments& given) {
  add_repeatable(command, "--only", "NAME", given.only, "Test only this property. Repeatable.");
  command.add_flag("--list", given.list, "List the properties instead of testing them.");
  add_number(command, "--trials", "N", given.run.trials, 1,
             "Trials for each property. By default 200.");
  add_number(command, "--seed", "N", given.run.seed, 0,
             "The same seed gives the same trials. By default 1.");
  add_number(command, "--first-trial", "N", given.run.first_trial, 1,
             "Start at this trial, to replay it.");
  add_number(command, "--work", "STEPS", given.run.work, 1,
             "A trial that needs more steps is undecided. By default " +
                 std::to_string(given.run.work) + ".");
  add_limit_options(command, given.limits, "Stop the whole run after this long.",
                    "Stop at this much memory.");
  add_number(command, "-j,--jobs", "N", given.run.threads, 1, "Run this many trials at a time.");
  command.add_flag("--certify", given.run.certify,
                   "Check a certificate of each refutation of the fast engine.");
  command.add_flag("--json", given.json, "Print one line of JSON for each property.");
}

void add_crosscheck_options(CLI::App& command, CrosscheckArguments& given) {
  add_text(command, "--solver", "TOOL", given.solver,
           "spot, nusmv, black, aalta, or a shell command that reads a formula and prints sat or "
           "unsat, and perhaps a lasso below that.");
  add_text(command, "--translator", "TOOL", given.translator,
           "lbt, or a shell command that reads a formula and prints an automaton in HOA or a never "
           "claim.");
  add_text(command, "--decomposer", "TOOL", given.decomposer,
           "A shell command that reads a line as 'convert --json' prints it, and prints one as "
           "'decompose --json' does.");
  command.add_flag("--placeholders", given.placeholders,
                   "In the command, as in ltlcross: %f and %s are the formula for Spot and for "
                   "Spin, %F and %S files with it, and %O the file for the answer.");
  Choices<Syntax> syntaxes;
  for (const Syntax syntax :
       {Syntax::Spot, Syntax::NuSmv, Syntax::Spin, Syntax::Promela, Syntax::Black, Syntax::Aalta}) {
    syntaxes.emplace_back(dialect_of(syntax).option, syntax);
  }
  add_choice(command, "--to", given.to, syntaxes,
             "The syntax on the command's standard input; Spot's by default.");
  add_number(command, "--size", "N", given.size, 1,
             "Random formulas have between N/2 and N operators.");
  add_text(command, "--operators", "LIST", given.operators,
           "Random formulas have only these operators and constants, as in 'G,F,U,&,!,true'.");
  add_number(command, "--trials", "N", given.trials, 1,
             "How many random trials to run; 100 by default. With files or -f, each specification "
             "is one trial.");
  add_number(command, "--seed", "N", given.seed, 0,
             "The same seed gives the same trials; 1 by default.");
  add_choice<Ask>(command, "--ask", given.ask,
                  {{"formulas", Ask::Formulas}, {"queries", Ask::Queries}, {"both", Ask::Both}},
                  "Give a solver or translator the formulas themselves, or the queries that NDC "
                  "asks about them. By default both in random trials, and your own formulas as "
                  "they are.");
  add_engine_option(command, given.method);
  command.add_flag("--certify", given.certify,
                   "Check a certificate of each of our own refutations.");
  add_source_options(command, given.sources);
  add_limit_options(command, given.limits,
                    "For each run of the tool, and for our own work on it; 10 by default.",
                    "For each run of the tool, and for our own work on it.");
  add_number(command, "-j,--jobs", "N", given.jobs, 1, "Run this many trials at a time.");
  command.add_flag("--json", given.json, "Print one line of JSON, with every disagreement.");
}

/// What `mark` must be told again, besides the seed.
void add_sheet_options(CLI::App& command, SheetArguments& given) {
  SheetOptions& sheet = given.sheet;
  add_number(command, "--inputs", "N", sheet.inputs, 0,
             "Inputs of each specification. By default 1.");
  add_number(command, "--outputs", "N", sheet.outputs, 1, "Outputs of each. By default 4.");
  add_number(command, "--blocks", "N", sheet.blocks, 1,
             "Minimal independent sets of each. By default random.");
  add_number(command, "--size", "N", sheet.size, 1,
             "About this many operators, before the blocks are hidden. By default three for each "
             "output.");
  add_text(command, "--operators", "LIST", sheet.operators,
           "The formulas have only these operators and constants, as in 'G,F,X,U,&,|,->,!'.");
  command.add_flag("--plain", sheet.plain, "Do not hide the blocks: write one conjunct for each.");
  add_engine_option(command, given.method);
  add_limit_options(command, given.limits, "Stop after this long, for each specification.",
                    "Stop at this much memory.");
}

void add_generate_options(CLI::App& command, GenerateArguments& given) {
  add_number(command, "--trials", "N", given.trials, 1, "How many specifications. By default 5.");
  add_number(command, "--seed", "N", given.sheet.seed, 0,
             "The same seed gives the same ones. By default 1.");
  add_sheet_options(command, given);
  command.add_flag("--no-answers", given.no_answers,
                   "Leave out the partitions, as for an exercise sheet.");
  command.add_flag("--certify", given.certify, "Check a certificate of each partition.");
  CLI::Option* latex = command.add_flag(
      "--latex", given.latex,
      "Print a LaTeX document: the solutions with their reasons, or with --no-answers the sheet.");
  command.add_flag("--json", given.json, "Print one line of JSON for each specification.")
      ->excludes(latex);
}

void add_mark_options(CLI::App& command, MarkArguments& given) {
  command
      .add_option("FILE", given.file,
                  "A CSV file with a row for each student and a column for each exercise, or a row "
                  "for each answer; - is standard input.")
      ->option_text("FILE")
      ->required();
  add_number(command, "--seed", "N", given.sheet.seed, 0,
             "The seed of the sheet. Give the other options of generate again too, or this marks "
             "another sheet.");
  command.get_option("--seed")->required();
  add_number(command, "--trials", "N", given.trials, 1,
             "How many exercises the sheet has. By default those that the file has.");
  add_sheet_options(command, given);
  CLI::Option* csv = command.add_flag("--csv", given.csv,
                                      "Print CSV for a gradebook, with a row for each student.");
  command.add_flag("--json", given.json, "Print one line of JSON for each student.")->excludes(csv);
}

}  // namespace

void add_trial_commands(Program& program) {
  add_command(program, add_lemmas_options, run_lemmas,
              {"lemmas", "[OPTIONS]", "Do the paper's results hold on random formulas?",
               "ltlsplit lemmas --only lemma-6 --only dc-is-minimal"});
  add_command(program, add_crosscheck_options, run_crosscheck,
              {"crosscheck", "(--solver | --translator | --decomposer) TOOL [OPTIONS] [FILE...]",
               "Does another tool agree with this one?",
               "ltlsplit crosscheck --translator 'ltlsplit translate -' --trials 20"});
  add_command(program, add_generate_options, run_generate,
              {"generate", "[OPTIONS]", "What are some random specifications, with their answers?",
               "ltlsplit generate --trials 3 --inputs 1 --outputs 4 --blocks 2"});
  add_command(program, add_mark_options, run_mark,
              {"mark", "--seed N [OPTIONS] FILE", "Which of these students' partitions are right?",
               "echo 's01,\"{a, b, c} {d}\"' | ltlsplit mark - --seed 2 --blocks 2"});
}

}  // namespace ltlsplit::cli
