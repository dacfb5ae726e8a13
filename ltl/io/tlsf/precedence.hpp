// How tightly TLSF's operators bind, as syfco implements it. Higher is tighter.
#pragma once

#include "ltl/io/text/dialect.hpp"
#include "ltl/io/tlsf/lexer.hpp"

namespace ltlsplit::core::tlsf {

inline Precedence infix_precedence(const Meaning& meaning) {
  switch (meaning.kind) {
    case Kind::Match: return {0, false};
    case Kind::Logic: return dialect_of(Syntax::Tlsf).precedence(meaning.op);  // 1 to 6
    case Kind::Member: return {8, false};
    case Kind::Union: return {10, false};
    case Kind::Intersection: return {11, false};
    case Kind::Difference: return {12, true};
    case Kind::Add:
    case Kind::Subtract: return {14, false};
    case Kind::Divide:
    case Kind::Modulo: return {15, true};
    case Kind::Multiply: return {16, false};
    default: return {9, false};  // comparisons
  }
}

/// Of a unary operator, and of a big operator that joins with `kind`.
inline std::uint8_t prefix_level(Kind kind) {
  return kind == Kind::Logic ? 7 : kind == Kind::Union || kind == Kind::Intersection ? 13 : 17;
}

/// Whether `x first y second z` is `(x first y) second z`.
inline bool groups_left(std::uint8_t first_level, Precedence second) {
  return first_level > second.level || (first_level == second.level && !second.groups_right);
}

/// Whether that grouping is not the one of Spot, or of ordinary arithmetic.
inline bool grouping_surprises(const Meaning& first, const Meaning& second, bool left) {
  if (first.kind == Kind::Logic && second.kind == Kind::Logic) {
    const Dialect& spot = dialect_of(Syntax::Spot);
    return left != groups_left(spot.precedence(first.op).level, spot.precedence(second.op));
  }
  return (first.kind == Kind::Divide || first.kind == Kind::Modulo) && !left;
}

}  // namespace ltlsplit::core::tlsf
