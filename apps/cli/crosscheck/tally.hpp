// Adds up the trials of a run.
#pragma once

#include <map>
#include <set>

#include "apps/cli/crosscheck/judge.hpp"

namespace ltlsplit::cli {

class Tally {
 public:
  /// Takes what `run_trial` left. Returns what to show at once on a terminal: the first few
  /// faults that differ from each other. Throws InputError if the tool is missing.
  std::string add(const Report& trial, const std::string& died);
  void note_interrupt() { interrupted_ = true; }

  /// `tool` is for the messages.
  Report summary(const std::string& tool, bool json) const;

 private:
  std::size_t count(Outcome outcome) const;
  std::size_t trials() const;
  std::string summary_text() const;

  std::map<Outcome, std::size_t> counts_;
  Json disagreements_ = Json::array();
  Json failures_ = Json::array();
  std::set<std::string> distinct_;
  std::map<Outcome, std::size_t> shown_;
  /// Of trials that went wrong for a reason other than the tool.
  Json errors_ = Json::array();
  ExitCode worst_error_ = ExitCode::Yes;
  bool interrupted_ = false;
};

}  // namespace ltlsplit::cli
