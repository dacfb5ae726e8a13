// What crosscheck says of each trial, and of the whole run.
#pragma once

#include <map>
#include <set>

#include "present/text.hpp"
#include "proptests/crosscheck/trial.hpp"

namespace ltlsplit::core {

/// A trial, written out, so that it can leave the process and the store in which it ran.
struct WrittenTrial {
  Agreement agreement = Agreement::Agreed;
  /// Of a fault: the same for two that shrink to one case.
  std::string identity = {};
  /// Of a fault: a JSON object or a text, by the style.
  std::string account = {};
};

struct TrialOrigin {
  Role role;
  /// From 1.
  std::size_t number;
  /// The name of the user's specification; empty for a random trial.
  std::string source;
  /// The arguments of a command that asks the same tool in the same way.
  std::vector<std::string> replay;
};

WrittenTrial written_trial(const Case& found, const TrialOrigin& origin, const Style& style);

class Tally {
 public:
  explicit Tally(const Style& style) : json_(style.json) {}

  /// Returns the text to show at once: the first few faults that differ from each other.
  std::string add(const WrittenTrial& trial);

  std::size_t count(Agreement agreement) const;
  std::size_t trials() const;
  std::size_t decided() const { return count(Agreement::Agreed) + count(Agreement::Disagreed); }
  std::string summary() const { return json_ ? summary_line() : summary_text(); }

  /// Of trials that went wrong for a reason other than the tool.
  std::vector<std::string> errors;
  bool interrupted = false;

 private:
  std::string summary_text() const;
  std::string summary_line() const;

  bool json_;
  std::map<Agreement, std::vector<std::string>> accounts_;
  std::set<std::string> distinct_;
  std::map<Agreement, std::size_t> shown_;
};

}  // namespace ltlsplit::core
