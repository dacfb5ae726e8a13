// The files of a split, for synthesis tools.
#pragma once

#include "apps/cli/split/answer.hpp"
#include "apps/cli/split/folder.hpp"
#include "apps/cli/split/part_names.hpp"

namespace ltlsplit::cli {

enum class PartFormat : std::uint8_t { Tlsf, Ltl };

/// The files of the parts, the automata in `answer`, and last index.json. That is `answer`, to
/// which this adds the files' names and the replacements.
std::vector<FolderFile> part_files(const Split& split, PartFormat format,
                                   const Replacements& replacements, Json& answer);

}  // namespace ltlsplit::cli
