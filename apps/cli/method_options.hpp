// --algorithm, --engine and --checker: who answers a question.
#pragma once

#include "apps/cli/options.hpp"
#include "decomp/auto/method.hpp"

namespace ltlsplit::cli {

struct Solver;

enum class Engine : std::uint8_t { Fast, Reference };

class MethodOptions {
 public:
  void add_algorithm_option(Options& options);
  void add_engine_option(Options& options);
  void add_checker_option(Options& options);

  /// Makes NDC on the reference engine the default, as it is wherever steps are shown.
  void default_to_paper() { paper_by_default_ = true; }
  /// Throws InputError if the options contradict each other or name a missing program.
  void validate() const;

  Algorithm algorithm() const;
  /// Unless there is an outside checker.
  Engine engine() const;
  std::unique_ptr<ModelChecker> make_checker() const;

 private:
  /// Whether the options rule out all of our SAT-based steps.
  bool paper_only() const { return checker_ || engine_ == Engine::Reference; }

  std::optional<Algorithm> algorithm_;
  std::optional<Engine> engine_;
  std::optional<const Solver*> checker_;
  bool paper_by_default_ = false;
};

}  // namespace ltlsplit::cli
