#include "ltl/io/json_file.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// BoSy allows a comma before ']' and '}', and JSON does not. Blanks keep the offsets right.
std::string without_last_commas(std::string_view content) {
  std::string result(content);
  for (std::size_t at = 0; at < content.size();
       at += std::max<std::size_t>(quoted_length(content.substr(at)), 1)) {
    if (content[at] == '"' && quoted_length(content.substr(at)) == 0) break;
    if (content[at] != ',') continue;
    const char32_t next = character_at(content, skip_blanks(content, at + 1)).code;
    if (next == ']' || next == '}') result[at] = ' ';
  }
  return result;
}

class JsonReader {
 public:
  explicit JsonReader(const Text& text) : text_(text) {
    try {
      object_ = nlohmann::json::parse(without_last_commas(text.content), nullptr, true, true);
    } catch (const nlohmann::json::parse_error& error) {
      if (is_one_object_a_line(text))
        text.fail(
            0, "this file has more after its first JSON object; use -F to read one on each line");
      const std::string_view message = error.what();
      const std::string_view cause = message.substr(message.find(": ") + 2);
      text.fail(start_of_character(text.content, std::min(error.byte, text.content.size()) - 1),
                "this is not JSON: " + on_one_line(cause.substr(0, cause.find("; last read"))));
    } catch (const nlohmann::json::out_of_range&) {
      text.fail(0, "a number in this JSON is too large");
    }
  }

  JsonFile read(std::vector<std::string>& warnings) {
    if (!object_.contains("guarantees")) return read_own(warnings);
    JsonFile file;
    for (const auto& [key, value] : object_.items()) {
      const std::size_t place = place_of(key, 0);
      if (key == "inputs" || key == "outputs") {
        (key == "inputs" ? file.inputs : file.outputs) = strings(value, place);
      } else if (key == "assumptions" || key == "guarantees") {
        (key == "assumptions" ? file.assumptions : file.guarantees) = formulas(value, place);
      } else if (key == "semantics") {
        const std::string name = value.is_string() ? value.get<std::string>() : "";
        if (spells_in_any_case(name, "moore")) {
          file.semantics = Semantics::Moore;
        } else if (!spells_in_any_case(name, "mealy")) {
          text_.fail(place, R"(the semantics must be "mealy" or "moore")");
        }
      } else if (key == "hyper" && !value.empty()) {
        text_.fail(place, "these are properties in HyperLTL, and ltlsplit reads LTL");
      } else if (!value.empty() && !std::exchange(warned_, true)) {
        warnings.push_back(text_.remark(place, "the key " + in_quotes(key) + " is ignored"));
      }
    }
    return file;
  }

 private:
  /// A report with examples stands for its first, and a list of parts or requirements for their
  /// conjunction.
  JsonFile read_own(std::vector<std::string>& warnings) {
    const nlohmann::json* object = &object_;
    if (object_.contains("counterexample")) object = &object_["counterexample"];
    std::size_t examples = 0;
    for (const char* key : {"failures", "disagreements"}) {
      if (!object_.contains(key) || !object_[key].is_array() || object_[key].empty()) continue;
      object = &object_[key][0];
      examples += object_[key].size();
    }
    if (examples > 1) {
      warnings.push_back(
          text_.remark(0, "this report has several formulas, and the first was read"));
    }
    nlohmann::json found = nlohmann::json::array();
    const auto collect = [&](const nlohmann::json& entry) {
      if (entry.contains("formula") && entry["formula"].is_string())
        found.push_back(entry["formula"]);
    };
    const auto collect_all = [&](const nlohmann::json& parent, const char* key) {
      if (parent.contains(key) && parent[key].is_array())
        std::ranges::for_each(parent[key], collect);
    };
    collect(*object);
    for (const char* key : {"parts", "core", "contradiction"}) collect_all(*object, key);
    if (object->contains("blocks")) {
      for (const nlohmann::json& block : (*object)["blocks"]) collect_all(block, "why");
      if (!found.empty() && !object->contains("formula")) {
        warnings.push_back(text_.remark(0, "these are only the requirements that --why has named"));
      }
    }
    if (found.empty())
      text_.fail(
          0,
          R"(this JSON is no specification: it has no "formula", and no "guarantees" as BoSy's do)");

    JsonFile file{.guarantees = formulas(found, 0),
                  .declares = object->contains("inputs") && object->contains("outputs")};
    if (file.declares) {
      file.inputs = strings((*object)["inputs"], place_of("inputs", 0));
      file.outputs = strings((*object)["outputs"], place_of("outputs", 0));
    }
    if (object->contains("semantics") && (*object)["semantics"] == "Moore")
      file.semantics = Semantics::Moore;
    return file;
  }

  /// Where the string stands, from `from` on; `from` if it is written with escapes.
  std::size_t place_of(const std::string& string, std::size_t from) {
    // Each search that fails reads the whole text.
    constexpr std::size_t kMostRead = std::size_t{1} << 28U;
    if (read_ > kMostRead) return from;
    const std::size_t found = text_.content.find('"' + string + '"', from);
    read_ += std::min(found, text_.content.size()) - from;
    return found == std::string_view::npos ? from : found;
  }

  std::vector<std::string> strings(const nlohmann::json& value, std::size_t place) const {
    if (!value.is_array() || !std::ranges::all_of(value, &nlohmann::json::is_string)) {
      text_.fail(place, "the value of this key must be a list of strings");
    }
    return value.get<std::vector<std::string>>();
  }

  std::vector<MadeText> formulas(const nlohmann::json& value, std::size_t place) {
    std::vector<MadeText> texts;
    for (const std::string& formula : strings(value, place)) {
      place = place_of(formula, place);
      const bool is_copy = text_.content.substr(place + 1).starts_with(formula);
      texts.push_back({formula, {text_.content, {{0, place + (is_copy ? 1 : 0), is_copy}}}});
    }
    return texts;
  }

  const Text& text_;
  nlohmann::json object_;
  std::size_t read_ = 0;
  bool warned_ = false;
};

}  // namespace

bool is_json_file(const Text& text, Syntax syntax) {
  const std::string_view all = text.content;
  if (syntax == Syntax::Black && all.find("\"guarantees\"") == std::string_view::npos) return false;
  std::size_t at = skip_blanks(all, 0);
  if (!all.substr(at).starts_with('{')) return false;
  at = skip_blanks(all, at + 1);
  const std::size_t key = quoted_length(all.substr(at));
  return key > 0 && all.substr(skip_blanks(all, at + key)).starts_with(':');
}

bool is_one_object_a_line(const Text& text) {
  const std::string_view rest = text.content.substr(skip_blanks(text.content, 0));
  return nlohmann::json::accept(rest.substr(0, rest.find('\n')));
}

JsonFile read_json_file(const Text& text, std::vector<std::string>& warnings) {
  return JsonReader(text).read(warnings);
}

}  // namespace ltlsplit::core
