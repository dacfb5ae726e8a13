// Putting one question to a tool under test, and judging its answer.
#pragma once

#include "api/method.hpp"
#include "apps/cli/outside/process.hpp"
#include "present/json.hpp"

namespace ltlsplit::cli {

/// A trial of several questions has the last of these that occurs.
enum class Outcome : std::uint8_t {
  Agreed,
  ReferenceLimit,  ///< We could not decide the question.
  ToolGaveUp,      ///< It said "unknown", or could not be asked.
  ToolLimit,       ///< It ran out of time or memory.
  ToolFailed,      ///< It crashed, or printed something unreadable.
  Disagreed,
};

struct Finding {
  Outcome outcome = Outcome::Agreed;
  /// The kind of disagreement or failure, such as "wrong-sat".
  std::string fault = {};
  /// One sentence.
  std::string message = {};
  /// What shows it, for the terminal and as JSON keys.
  std::string evidence = {};
  Json keys = Json::object();
};

/// The limits on each run of the tool, and on each of our own computations.
struct Allowance {
  Limits limits;
  double seconds = 0;

  /// Starts the clock.
  Budget start() const;
};

/// The program is missing, so that no other trial would fare better.
struct MissingTool : InputError {
  using InputError::InputError;
};

struct Tool {
  /// The name or the shell command, as the user gave it.
  std::string given;
  CommandLine command;
  /// Whether `given` is a shell command. Those run in the current folder, and have no common rule
  /// for exit codes.
  bool is_shell = false;
};

class Judge {
 public:
  Judge(Tool tool, const Method& method) : tool_(std::move(tool)), method_(method) {}
  virtual ~Judge() = default;

  /// Throws MissingTool, and LimitReached at Ctrl-C.
  Finding examine(const Specification& question, const Allowance& allowance) const;

 protected:
  const Method& method() const { return method_; }

 private:
  /// The tool's standard input. Throws InputError if the tool cannot take the question.
  virtual std::string write(const Specification& question) const = 0;
  /// Throws InputError if the output is unreadable, and LimitReached.
  virtual Finding judge(const Specification& question, const std::string& output,
                        Budget& budget) const = 0;

  Finding judge_run(const Specification& question, const ProcessResult& ran,
                    const Allowance& allowance) const;

  Tool tool_;
  const Method& method_;
};

/// A disagreement that this lasso shows.
Finding shown_by_lasso(std::string fault, std::string message, const Lasso& lasso,
                       const Variables& variables);
/// A disagreement that no trace can show.
Finding shown_by_search(std::string fault, std::string message, const std::string& what_we_found);

/// Each takes a known tool's name or a shell command. Throws InputError if the tool is missing.
std::unique_ptr<Judge> make_solver_judge(const std::string& tool, const Method& method);
std::unique_ptr<Judge> make_translator_judge(const std::string& tool, const Method& method);
std::unique_ptr<Judge> make_decomposer_judge(const std::string& tool, const Method& method);

}  // namespace ltlsplit::cli
