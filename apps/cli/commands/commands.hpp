// The commands that answer a question about each specification, and what each is given.
// Each throws InputError for bad usage.
#pragma once

#include "api/explaining.hpp"
#include "api/splitting.hpp"
#include "apps/cli/spec_command.hpp"
#include "present/answers.hpp"
#include "present/conversion.hpp"
#include "present/explain/narration.hpp"

namespace ltlsplit::cli {

struct DecomposeArguments : SpecArguments {
  Details details;
};
ExitCode run_decompose(const DecomposeArguments& arguments);

struct IndependentArguments : SpecArguments {
  std::optional<std::string> set;
};
ExitCode run_independent(const IndependentArguments& arguments);

struct VerifyArguments : SpecArguments {
  std::optional<std::string> partition;
};
ExitCode run_verify(const VerifyArguments& arguments);

struct SplitArguments : SpecArguments {
  SplitOptions split;
  std::optional<std::string> folder;
  bool force = false;
};
ExitCode run_split(const SplitArguments& arguments);

struct ExplainArguments : SpecArguments {
  Script script;
  Telling telling;
  bool compare = false;
  bool tableau = false;
};
ExitCode run_explain(const ExplainArguments& arguments);

ExitCode run_sat(const SpecArguments& arguments);

struct CompareArguments : SpecArguments {
  /// Whether the two were given in another order than `inputs_of` lists them.
  bool is_reversed = false;
};
ExitCode run_compare(const CompareArguments& arguments);

struct EvalArguments : SpecArguments {
  std::optional<std::string> word;
};
ExitCode run_eval(const EvalArguments& arguments);

struct TranslateArguments : SpecArguments {
  /// Nothing for SVG, which Graphviz makes of DOT.
  std::optional<AutomatonFormat> format = AutomatonFormat::Hoa;
  bool state_based = false;
};
ExitCode run_translate(const TranslateArguments& arguments);

struct ConvertArguments : SpecArguments {
  ConvertOptions convert;
  std::optional<std::string> output;
  std::optional<std::string> part_output;
};
ExitCode run_convert(const ConvertArguments& arguments);

}  // namespace ltlsplit::cli
