// What the trials of properties showed, in words and as JSON.
#pragma once

#include "present/text.hpp"
#include "proptests/runner.hpp"

namespace ltlsplit::core {

struct PropertyReport {
  Property property;
  RunOptions options;
  Findings found;

  /// From best to worst. Broken: a self-check failed.
  enum class Standing : std::uint8_t { AsExpected, Unexpected, Unfinished, Broken };
  Standing standing() const;
};

/// For a list of properties.
std::string property_entry(const Property& property, const Style& style);
std::string property_answer(const PropertyReport& report, const Style& style);
/// The last line of a run; nothing in JSON.
std::string properties_summary(const std::vector<PropertyReport>& reports, const Style& style);

}  // namespace ltlsplit::core
