// An explanation as text for the terminal.
#pragma once

#include "apps/cli/explain/narration.hpp"
#include "apps/cli/explain/rules.hpp"

namespace ltlsplit::cli {

/// Whether standard output is a terminal, and the user has not set NO_COLOR.
bool wants_colour();

class Transcript {
 public:
  Transcript(bool colour, std::size_t width) : colour_(colour), width_(width) {}

  std::string heading(const Specification& spec, Algorithm algorithm) const;
  /// `number` counts from 1.
  std::string step(const Projections& phi, Algorithm algorithm, const Step& step,
                   std::size_t number) const;
  /// Uses only the names of variables.
  std::string outcome(Algorithm algorithm, const Decomposition& result) const;
  std::string comparison(const Explanation& dc, const Explanation& ndc) const;
  std::string rules(const RuleByRule& expansion) const;

 private:
  std::string paint(const std::string& text, const char* code) const;
  /// Breaks `text` at spaces. The first line starts with `lead`, and the rest are indented as far.
  std::string hanging(const std::string& lead, const std::string& text,
                      const char* code = nullptr) const;
  std::string facts(const std::vector<Fact>& facts) const;

  bool colour_;
  std::size_t width_;
};

}  // namespace ltlsplit::cli
