// The numbered exercises of `generate`, which `mark` makes again from the same options.
#pragma once

#include "automata/model_checker.hpp"
#include "present/text.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {

/// How many exercises a sheet has, unless the user says.
constexpr std::uint64_t kUsualExercises = 5;

/// With the engine, all that decides which exercises a sheet has.
struct SheetOptions {
  std::uint64_t seed = 1;
  std::uint64_t inputs = 1;
  std::uint64_t outputs = 4;
  /// These two are 0 unless given.
  std::uint64_t blocks = 0;
  std::uint64_t size = 0;
  bool plain = false;
  /// As `read_operators` reads them.
  std::optional<std::string> operators = {};

  /// Throws InputError if they ask for the impossible.
  void validate() const;
  /// As on the command line: the seed, and those that differ from their defaults.
  std::string as_arguments() const;
};

/// Its planted sets are its blocks.
struct Exercise : Generated {
  /// From 1.
  std::uint64_t number = 0;
  /// Its own, because what a store already holds could change the formula.
  std::shared_ptr<FormulaStore> store;
};

/// It does not depend on the other exercises, but it does on the kind of checker. Throws
/// InputError, LimitReached, and GaveUp if it finds none.
Exercise nth_exercise(const SheetOptions& options, std::uint64_t number, ModelChecker& checker,
                      Budget& budget);

std::string exercise_answer(const Exercise& exercise, bool with_blocks, const Style& style);

}  // namespace ltlsplit::core
