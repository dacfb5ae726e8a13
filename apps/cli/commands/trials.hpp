// The commands that run random trials, and what each is given. Each throws InputError for bad
// usage.
#pragma once

#include "api/sources.hpp"
#include "apps/cli/watchdog.hpp"
#include "present/trials/exercises.hpp"
#include "proptests/crosscheck/trial.hpp"
#include "proptests/runner.hpp"

namespace ltlsplit::cli {

struct LemmasArguments {
  std::vector<std::string> only;
  bool list = false;
  RunOptions run;
  LimitOptions limits = default_limits();
  bool json = false;
};
ExitCode run_lemmas(const LemmasArguments& arguments);

struct CrosscheckArguments {
  std::optional<std::string> solver;
  std::optional<std::string> translator;
  std::optional<std::string> decomposer;
  /// 0 if not given.
  std::uint64_t trials = 0;
  std::uint64_t seed = 1;
  std::optional<Ask> ask;
  bool placeholders = false;
  std::optional<Syntax> to;
  /// 0 if not given.
  std::uint64_t size = 0;
  std::optional<std::string> operators;
  MethodOptions method{.paper_by_default = true};
  bool certify = false;
  SourceOptions sources;
  LimitOptions limits = default_limits();
  std::uint64_t jobs = 1;
  bool json = false;
};
ExitCode run_crosscheck(const CrosscheckArguments& arguments);

struct SheetArguments {
  SheetOptions sheet;
  std::optional<std::uint64_t> trials;
  MethodOptions method{.paper_by_default = true};
  LimitOptions limits = default_limits();
  bool json = false;
};

struct GenerateArguments : SheetArguments {
  bool no_answers = false;
  bool latex = false;
  bool certify = false;
};
ExitCode run_generate(const GenerateArguments& arguments);

struct MarkArguments : SheetArguments {
  std::string file;
  bool csv = false;
};
ExitCode run_mark(const MarkArguments& arguments);

}  // namespace ltlsplit::cli
