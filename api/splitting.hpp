// From a specification to its parts, their automata and their files.
#pragma once

#include "api/certifying.hpp"
#include "present/split/part_files.hpp"

namespace ltlsplit::core {

struct SplitOptions {
  /// An automaton for each block that had to be merged.
  bool automata = false;
  /// The format of the files, if any are wanted.
  std::optional<PartFormat> format = {};
  /// Whether the names in them are lower-case. By default only for PartFormat::Ltl.
  std::optional<bool> lower_case = {};
};

struct SplitWithFiles {
  WrittenSplit split;
  std::vector<FolderFile> files;
  Assertion assertion;
};

/// Hears what would be true to say if the work stopped now, and what is being done next.
using SplitProgress = std::function<void(WrittenSplit so_far, const std::string& next)>;

/// A limit is noted in the result. Throws InputError in a build without CaDiCaL.
SplitWithFiles split_with_files(const Specification& spec, const SplitOptions& options, Call& call,
                                const SplitProgress& progress);

}  // namespace ltlsplit::core
