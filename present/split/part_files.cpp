#include "present/split/part_files.hpp"

#include <fmt/core.h>

#include "ltl/io/text/printer.hpp"
#include "ltl/io/tlsf/writer.hpp"
#include "ltl/io/variable_lists.hpp"

namespace ltlsplit::core {

std::vector<FolderFile> part_files(const Split& split, PartFormat format,
                                   const Replacements& replacements, WrittenSplit& written) {
  std::vector<FolderFile> files;
  const auto add = [&](std::string& named_in, const std::string& name, std::string content) {
    named_in = name;
    files.push_back({name, std::move(content)});
  };
  const std::size_t count = split.parts.size();
  std::size_t automata = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const Specification spec = with_replacements(split.parts[i].spec, replacements);
    // Padded, so that a listing has them in order.
    const std::string stem = fmt::format("part-{:0{}}", i + 1, std::to_string(count).size());
    WrittenPart& part = written.parts[i];
    if (format == PartFormat::Tlsf) {
      add(part.file, stem + ".tlsf", to_tlsf(spec, fmt::format("Part {} of {}", i + 1, count)));
    } else {
      add(part.file, stem + ".ltl", to_string(spec.formula) + '\n');
      add(part.part_file, stem + ".part", to_part_file(spec));
    }
    for (MergedBlock& block : part.merged) {
      if (!block.automaton || block.automaton->empty()) continue;
      add(block.file, fmt::format("block-{}.hoa", ++automata), *block.automaton);
    }
  }
  written.renamed = replacements;
  files.push_back({"index.json", split_index(written)});
  return files;
}

}  // namespace ltlsplit::core
