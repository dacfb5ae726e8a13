// What the readers and printers refuse, so that no text can take the machine down.
// docs/syntax.md lists these for users.
#pragma once

#include <cstddef>
#include <string>

namespace ltlsplit::core {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
/// A fuzzer meets the limits often, and should not spend seconds on each meeting.
constexpr std::size_t kMillion = 5'000;
#else
constexpr std::size_t kMillion = 1'000'000;
#endif

constexpr std::size_t kMaxFileBytes = std::size_t{64} << 20U;
constexpr std::size_t kMaxPrintedBytes = std::size_t{256} << 20U;
/// Brackets and operators that are open at one time.
constexpr std::size_t kMaxNesting = kMillion;
/// Distinct subformulas that one text adds to the store.
constexpr std::size_t kMaxSubformulas = 2 * kMillion;
/// Steps that X[n], F[m:n] or G[m:n] spans; in a formula, all of them together.
constexpr std::size_t kMaxBoundedSteps = kMillion;
/// Bytes and pieces of all the macros' bodies that are expanded.
constexpr std::size_t kMaxMacroBytes = 30 * kMillion;

/// Names, numbers and operators that are written in a TLSF file.
constexpr std::size_t kMaxTlsfTerms = 8 * kMillion;
/// In all buses together.
constexpr std::size_t kMaxSignals = kMillion;
constexpr std::size_t kMaxCallDepth = kMillion / 5;
/// Steps of expansion, beyond those that a pass over the file takes.
constexpr std::size_t kMaxExpansionSteps = 30 * kMillion;
/// Members of all the sets that are built.
constexpr std::size_t kMaxSetMembers = 2 * kMillion;
constexpr std::size_t kMaxEnumWidth = 64;
constexpr std::size_t kMaxEnumPatterns = 10'000;

inline std::string nested_too_deeply() {
  return "the nesting is deeper than the limit of " + std::to_string(kMaxNesting) + " levels";
}

inline std::string too_many_subformulas() {
  return "the formula grows past the limit of " + std::to_string(kMaxSubformulas) +
         " distinct subformulas";
}

}  // namespace ltlsplit::core
