// The answer of `split`.
#pragma once

#include <optional>

#include "decomp/split/split.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {

/// Each variable that needs another name, with its replacement; inputs first.
using Replacements = std::vector<std::pair<Formula, Formula>>;

/// One of several blocks that share a part.
struct MergedBlock {
  Variables outputs;
  /// In HOA, if it was asked for; empty if it is too large.
  std::optional<std::string> automaton = {};
  /// Here and below, the name of a file is empty if there is none.
  std::string file = {};
};

struct WrittenPart {
  Variables inputs;
  Variables outputs;
  std::string formula;
  std::vector<MergedBlock> merged = {};
  Variables tied_by = {};
  std::string file = {};
  std::string part_file = {};
};

/// A split with its formulas written out. Of the formula store it needs only the names of
/// variables, so it can be shown while another thread works on.
struct WrittenSplit {
  WrittenSplit(const Specification& whole, const Split& split);

  Specification spec;
  Status status;
  Equivalence equivalence;
  std::vector<WrittenPart> parts;
  std::string stopped;
  /// If there are files: the names that differ in them, and where they have been put.
  std::optional<Replacements> renamed;
  std::optional<std::string> folder;
};

std::string split_answer(const WrittenSplit& split, const Style& style);
/// The text of index.json.
std::string split_index(const WrittenSplit& split);

}  // namespace ltlsplit::core
