#include "apps/cli/split/part_files.hpp"

#include <fmt/core.h>

#include "ltl/io/text/printer.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "ltl/io/variable_lists.hpp"

namespace ltlsplit::cli {

std::vector<FolderFile> part_files(const Split& split, PartFormat format,
                                   const Replacements& replacements, Json& answer) {
  std::vector<FolderFile> files;
  const auto add = [&](Json& named_in, const std::string& name, std::string content) {
    named_in = name;
    files.push_back({name, std::move(content)});
  };
  const std::size_t count = split.parts.size();
  std::size_t automata = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const Specification spec = with_replacements(split.parts[i].spec, replacements);
    // Padded, so that a listing has them in order.
    const std::string stem = fmt::format("part-{:0{}}", i + 1, std::to_string(count).size());
    Json& entry = answer["parts"][i];
    if (format == PartFormat::Tlsf) {
      add(entry["file"], stem + ".tlsf", to_tlsf(spec, fmt::format("Part {} of {}", i + 1, count)));
    } else {
      add(entry["file"], stem + ".ltl", to_string(spec.formula) + '\n');
      add(entry["part_file"], stem + ".part", to_part_file(spec));
    }
    if (!entry.contains("merged")) continue;
    for (Json& block : entry["merged"]) {
      if (!block.contains("automaton") || block["automaton"].is_null()) continue;
      const auto hoa = block["automaton"].get<std::string>();
      add(block["file"], fmt::format("block-{}.hoa", ++automata), hoa);
    }
  }
  answer["renamed"] = Json::array();
  for (const auto& [from, to] : replacements) {
    answer["renamed"].push_back({{"from", from.name()}, {"to", to.name()}});
  }
  files.push_back(
      {"index.json", answer.dump(2, ' ', false, Json::error_handler_t::replace) + '\n'});
  return files;
}

}  // namespace ltlsplit::cli
