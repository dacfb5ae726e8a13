#pragma once

#include "ltl/io/text/diagnostics.hpp"
#include "present/json.hpp"

namespace ltlsplit::cli {

/// The JSON object that an outside program printed. Throws InputError.
inline Json parse_tool_json(const std::string& output) {
  // Copying and comparing JSON recurse, so deep nesting must not get in.
  constexpr int kDeepest = 32;
  const auto refuse_depth = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > kDeepest) throw InputError("its JSON is nested too deeply");
    return true;
  };
  Json value = Json::parse(output, refuse_depth, false);
  if (value.is_object()) return value;
  throw InputError("expected one JSON object, found " +
                   (output.empty() ? "nothing" : in_quotes(output)));
}

}  // namespace ltlsplit::cli
