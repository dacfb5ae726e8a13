// The files of a split, for synthesis tools, and the names that variables have in them.
#pragma once

#include "present/split/answer.hpp"

namespace ltlsplit::core {

/// For names of lower-case letters, digits and '_' that are no keyword. Only those survive
/// ltlsynt, which lower-cases its part file but not its formula.
Replacements lower_case_names(const Specification& spec);

Specification with_replacements(Specification spec, const Replacements& replacements);

enum class PartFormat : std::uint8_t { Tlsf, Ltl };

struct FolderFile {
  /// index.json, or part-N or block-N with an extension. Never made from the user's text.
  std::string name;
  std::string content;
};

/// The files of the parts and of the automata in `written`, and last index.json. Their names and
/// the replacements are noted in `written`.
std::vector<FolderFile> part_files(const Split& split, PartFormat format,
                                   const Replacements& replacements, WrittenSplit& written);

}  // namespace ltlsplit::core
