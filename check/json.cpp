#include "check/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "check/check.hpp"
#include "check/require.hpp"

namespace ltlsplit::check {
namespace {

using Json = nlohmann::json;

/// A value that is no string, list or object if the text is not JSON.
Json parse_json(std::string_view text) {
  // The library takes a zero byte for the end, and needs many bytes for each value.
  constexpr std::ptrdiff_t kMaxValues = 10'000'000;
  const auto opens_value = [](char c) { return c == ',' || c == '[' || c == '{'; };
  require(std::ranges::count_if(text, opens_value) <= kMaxValues, "the JSON has too many values");
  require(text.find('\0') == std::string_view::npos, "the JSON has a zero byte");
  return Json::parse(text, nullptr, false);
}

std::vector<std::string> names_in(const Json& list) {
  require(list.is_array() && std::ranges::all_of(list, &Json::is_string),
          R"("inputs" and "outputs" must be lists of strings)");
  return list.get<std::vector<std::string>>();
}

Specification specification_of(Json json) {
  require(json.is_object(), "expected one JSON object, as `ltlsplit convert --json` prints it");
  require(json["formula"].is_string(), R"("formula" must be a string)");
  return {names_in(json["inputs"]), names_in(json["outputs"]), json["formula"].get<std::string>()};
}

}  // namespace

std::string from_json(std::string_view json) {
  const Json value = parse_json(json);
  require(value.is_string(), "expected a JSON string", json);
  return value.get<std::string>();
}

std::string to_json(std::string_view text) {
  return Json(text).dump(-1, ' ', true, Json::error_handler_t::replace);
}

Specification read_specification(std::string_view json_line) try {
  Json whole = parse_json(json_line);
  const std::size_t end = json_line.find('\n');
  if (!whole.is_discarded() || end == std::string_view::npos)
    return specification_of(std::move(whole));

  const Specification first = specification_of(parse_json(json_line.substr(0, end)));
  const Specification second = specification_of(parse_json(json_line.substr(end)));
  std::set<std::string> names;
  for (const auto* list : {&first.inputs, &first.outputs, &second.inputs, &second.outputs})
    names.insert(list->begin(), list->end());
  return {{}, {names.begin(), names.end()}, first.formula, second.formula};
} catch (const Fault& fault) {
  throw Unreadable(fault.what());
}

}  // namespace ltlsplit::check
