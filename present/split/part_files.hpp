// The files of a split, for synthesis tools.
#pragma once

#include "present/split/answer.hpp"

namespace ltlsplit::core {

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
