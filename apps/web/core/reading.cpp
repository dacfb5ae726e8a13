// From the editor's text to a specification, its variables, and the places to underline.
#include "apps/web/core/questions.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/names.hpp"
#include "ltl/io/text/unicode.hpp"
#include "present/explain/notation.hpp"

namespace ltlsplit::web {
using namespace core;
namespace {

Source source_in(const Json& given) {
  return {given.value("name", "formula"), given.at("f").get<std::string>()};
}

ReadOptions lists_in(const Json& given) {
  ReadOptions options;
  if (given.contains("ins")) options.inputs.emplace(1, given["ins"].get<std::string>());
  if (given.contains("outs")) options.outputs.emplace(1, given["outs"].get<std::string>());
  return options;
}

/// A message about a place starts with "name:line:column:".
Json remark_data(const Source& source, std::string_view message) {
  Json data{{"message", printable(message)}};
  std::string start = on_one_line(source.name) + ':';
  for (const char* key : {"line", "column"}) {
    if (!message.starts_with(start)) break;
    const std::string_view rest = message.substr(start.size());
    const std::string_view digits = rest.substr(0, rest.find(':'));
    if (const auto number = natural_in<std::size_t>(digits)) data[key] = *number;
    start.append(digits).append(":");
  }
  return data;
}

}  // namespace

Specification Job::read() const {
  std::vector<std::string> warnings;
  const Json& given = request.at("source");
  return read_specification(store, source_in(given), lists_in(given), warnings);
}

Variables Job::named(const Variables& variables, const Json& names) {
  Variables found = variables;
  std::erase_if(found, [&](Formula variable) {
    return std::find(names.begin(), names.end(), variable.name()) == names.end();
  });
  return found;
}

Json answer_read(const Job& job) {
  const Source source = source_in(job.request.at("source"));
  ReadOptions options = lists_in(job.request.at("source"));
  Json reply{{"declares", false}, {"variables", Json::array()}};
  std::vector<std::string> warnings;
  const auto reads = [&] {
    try {
      warnings.clear();
      reply["declares"] = format_with_signals(source, options.syntax) != nullptr;
      const Specification spec = read_specification(job.store, source, options, warnings);
      reply["formula"] = paper_formula(spec.formula);
      for (const Variables* side : {&spec.inputs, &spec.outputs}) {
        for (Formula variable : *side) {
          reply["variables"].push_back({{"name", variable.name()},
                                        {"word", list_word(variable.name())},
                                        {"input", side == &spec.inputs}});
        }
      }
      return true;
    } catch (const InputError& error) {
      if (!reply.contains("fault")) reply["fault"] = remark_data(source, error.what());
      return false;
    }
  };
  // If the lists are at fault, the variables are still wanted: a click on one mends the lists.
  if (!reads()) {
    options = {.needs_directions = false};
    reads();
  }
  reply["warnings"] =
      array_of(warnings, [&](const std::string& warning) { return remark_data(source, warning); });
  return reply;
}

}  // namespace ltlsplit::web
