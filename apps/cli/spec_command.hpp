// What the commands that answer one question about each specification have in common.
#pragma once

#include "apps/cli/command.hpp"
#include "apps/cli/sources.hpp"
#include "apps/cli/watchdog.hpp"

namespace ltlsplit::cli {

/// The work on one specification.
struct Job {
  const Specification& spec;
  /// As in Input.
  const std::string& name;
  Budget& budget;
  Watchdog& watchdog;
};

class SpecCommand : public Command {
 public:
  void add_options(Options& options) final;
  ExitCode run() final;

 protected:
  explicit SpecCommand(Sides sides) : sides_(sides) {}

  virtual void add_own_options(Options& options) = 0;
  /// Before anything is read. Throws InputError for bad usage.
  virtual void prepare(const std::vector<Input>& /*inputs*/) {}
  /// Throws InputError for a fault that concerns this specification only.
  virtual Report answer(Job& job) = 0;
  /// Whether several answers are told apart by a heading. Not so where a program reads them.
  virtual bool wants_headings() const { return true; }

  bool json() const { return json_; }
  /// The report {"result": "unknown"}, for a question that was not answered.
  Report unknown(const std::string& reason) const;
  /// Makes that the last words of the job.
  void unknown_if_stopped(Job& job) const;

 private:
  ExitCode run_one(const Input& input);
  ExitCode run_many(const std::vector<Input>& inputs);

  Sides sides_;
  Sources sources_;
  LimitOptions limits_;
  std::uint64_t jobs_ = 1;
  bool json_ = false;
};

}  // namespace ltlsplit::cli
