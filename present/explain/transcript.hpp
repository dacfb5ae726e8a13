// An explanation as text for the terminal.
#pragma once

#include "present/explain/narration.hpp"
#include "present/explain/rules.hpp"

namespace ltlsplit::core {

class Transcript {
 public:
  explicit Transcript(const Style& style) : colour_(style.colour), width_(style.width) {}

  std::string heading(const Specification& spec, Algorithm algorithm) const;
  /// `number` counts from 1.
  std::string step(const Projections& phi, Algorithm algorithm, const RecordedStep& step,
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

}  // namespace ltlsplit::core
