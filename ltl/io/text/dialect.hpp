// How each tool spells and groups LTL. The lexer, the parser and the printer all read these tables.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "ltl/formula.hpp"

namespace ltlsplit::core {

enum class Syntax : std::uint8_t {
  /// Spot's, plus each spelling of another tool that cannot be confused with it. Prints as Spot.
  Default,
  Spot,
  NuSmv,
  /// That of `spin -f`.
  Spin,
  /// That of Spin's `ltl { }` blocks.
  Promela,
  Black,
  Aalta,
  Tlsf,
  /// For display: ¬ ∧ ∨ → ↔ ○ ◇ □, with names as they are.
  Paper,
};

struct Precedence {
  /// Higher binds tighter. Unary operators bind tighter than all.
  std::uint8_t level = 0;
  bool groups_right = false;
};

/// Whether `x first y second z` is `(x first y) second z`.
constexpr bool groups_left(std::uint8_t first_level, Precedence second) {
  return first_level > second.level || (first_level == second.level && !second.groups_right);
}

constexpr std::size_t kOpCount = static_cast<std::size_t>(Op::StrongRelease) + 1;

struct Dialect {
  std::string_view option;
  std::string_view title;
  /// What the printer writes for each Op; empty for an operator that the dialect lacks.
  std::array<std::string_view, kOpCount> written;
  /// For Op::And and those after it.
  std::array<Precedence, 9> binary;
  /// What a name may hold after its first character, besides letters, digits and '_'.
  std::string_view name_marks;
  /// Words that the tool keeps for itself, besides its operators; with a space on each side.
  std::string_view reserved;

  std::string_view spelling(Op op) const { return written[static_cast<std::size_t>(op)]; }
  Precedence precedence(Op op) const {
    return binary[static_cast<std::size_t>(op) - static_cast<std::size_t>(Op::And)];
  }
};

const Dialect& dialect_of(Syntax syntax);

/// Aalta cuts off the rest of a line without a word.
constexpr std::size_t kBytesThatAaltaReads = 99'999;

/// One way to write a constant or an operator.
struct Spelling {
  enum class Kind : std::uint8_t { Supported, Past, FiniteTrace };

  std::string_view text;
  /// Of a refused operator, only the arity counts.
  Op op = Op::True;
  /// One bit for each Syntax that has it.
  unsigned syntaxes = 0;
  Kind kind = Kind::Supported;

  bool belongs_to(Syntax syntax) const {
    return (syntaxes >> static_cast<unsigned>(syntax) & 1U) != 0;
  }
};

/// The longest spelling of any dialect that `text` starts with, or null.
const Spelling* spelling_at_start(std::string_view text);
/// The spelling of any dialect that is exactly `word`, or null.
const Spelling* spelling_of_word(std::string_view word);
/// An operator as an English word, or as Owl spells it, in any case; or null. No dialect owns it.
const Spelling* operator_word(std::string_view word);

/// An operator on numbers. All bind more tightly than those of LTL, and group to the left.
struct TermOperator {
  enum class Role : std::uint8_t { Equal, Unequal, Ordering, Arithmetic };

  std::string_view text;
  Role role = Role::Arithmetic;
  /// Higher binds tighter.
  std::uint8_t level = 0;
};

/// The one that `text` starts with; null if there is none, or it starts a longer Spelling.
const TermOperator* term_operator_at_start(std::string_view text);

bool spells_in_any_case(std::string_view word, std::string_view lower);
/// Spot takes "true" and "false" in any case.
std::optional<bool> constant_in_any_case(std::string_view word);

/// Whether readers of `a first b second c` disagree on its meaning. The order of &, | and the
/// arrows is that of every textbook, so it does not count as disputed.
bool grouping_is_disputed(Op first, Op second);
/// The warning for such a text, given the two spellings and how it was read.
std::string grouping_warning(std::string_view first, std::string_view second, bool grouped_left,
                             Syntax syntax);

}  // namespace ltlsplit::core
