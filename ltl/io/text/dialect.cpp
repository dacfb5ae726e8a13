#include "ltl/io/text/dialect.hpp"

#include <algorithm>

namespace ltlsplit::core {
namespace {

constexpr Precedence left_at(std::uint8_t level) { return {level, false}; }
constexpr Precedence right_at(std::uint8_t level) { return {level, true}; }

constexpr unsigned bit_of(Syntax syntax) { return 1U << static_cast<unsigned>(syntax); }
constexpr unsigned kSpot = bit_of(Syntax::Default) | bit_of(Syntax::Spot) | bit_of(Syntax::Paper);
constexpr unsigned kNuSmv = bit_of(Syntax::NuSmv);
constexpr unsigned kPromela = bit_of(Syntax::Promela);
constexpr unsigned kSpin = bit_of(Syntax::Spin) | kPromela;
constexpr unsigned kBlack = bit_of(Syntax::Black);
constexpr unsigned kAalta = bit_of(Syntax::Aalta);
constexpr unsigned kTlsf = bit_of(Syntax::Tlsf);
constexpr unsigned kOwl = bit_of(Syntax::Default);
constexpr unsigned kEvery = ~0U;

// clang-format off
constexpr std::array<std::string_view, kOpCount> kSpotWrites{
    "false", "true", "", "!", "X", "F", "G", "&", "|", "->", "<->", "xor", "U", "R", "W", "M"};

// Columns:  &           |           ->           <->          xor
//           U           R           W            M
constexpr std::array<Precedence, 9> kSpotGroups{
    left_at(4),  left_at(2),  right_at(1), right_at(1), left_at(3),
    right_at(5), right_at(5), right_at(5), right_at(5)};

constexpr std::string_view kSpinReserves =
    " not c_expr always eventually until next implies equivalent release weakuntil stronguntil ";

constexpr std::array<Dialect, 9> kDialects{{
    {"auto", "Spot", kSpotWrites, kSpotGroups, ".'@", ""},
    {"spot", "Spot", kSpotWrites, kSpotGroups, ".", ""},
    {"nusmv", "NuSMV",
     {"FALSE", "TRUE", "", "!", "X", "F", "G", "&", "|", "->", "<->", "xor", "U", "V", "", ""},
     {left_at(4), left_at(3), right_at(1), left_at(2), left_at(3),
      left_at(5), left_at(5), left_at(5),  left_at(5)},
     "$#-.",
     " MODULE DEFINE MDEFINE CONSTANTS VAR IVAR FROZENVAR INIT TRANS INVAR SPEC CTLSPEC LTLSPEC"
     " PSLSPEC COMPUTE NAME INVARSPEC FAIRNESS JUSTICE COMPASSION ISA ASSIGN CONSTRAINT SIMPWFF"
     " CTLWFF LTLWFF PSLWFF COMPWFF NEXTWFF COMPID IN MIN MAX MIRROR PRED PREDICATES FUN READ WRITE"
     " CONSTARRAY ITYPE A E EX AX EF AF EG AG BU EBF ABF EBG ABG Integer Real Word process array of"
     " boolean integer real word word1 bool signed unsigned extend resize sizeof uwconst swconst"
     " toint floor typeof case esac mod next init union in self count abs max min "},
    {"spin", "Spin",
     {"false", "true", "", "!", "X", "<>", "[]", "&&", "||", "->", "<->", "", "U", "V", "", ""},
     {left_at(1), left_at(1), left_at(1), left_at(1), left_at(1),
      left_at(2), left_at(2), left_at(2), left_at(2)},
     "", kSpinReserves},
    {"promela", "Promela",
     {"false", "true", "", "!", "X", "<>", "[]", "&&", "||", "->", "<->", "", "U", "V", "W", ""},
     {left_at(3), left_at(2), left_at(1), left_at(1), left_at(2),
      left_at(4), left_at(4), left_at(4), left_at(4)},
     "",
     " active assert atomic bit bool break byte c_code c_decl c_expr c_state c_track chan d_step"
     " D_proctype do else empty enabled eval fi for full get_priority goto hidden if in init inline"
     " int len local ltl mtype nempty never nfull notrace np_ od of pc_value pid printf printm"
     " priority proctype provided return run select set_priority short show skip timeout trace"
     " typedef unless unsigned xr xs _ _last _nr_pr _pid _priority linux unix "},
    {"black", "BLACK",
     {"False", "True", "", "!", "X", "F", "G", "&", "|", "->", "<->", "", "U", "R", "W", "M"},
     {left_at(2), left_at(1), left_at(3), left_at(3), left_at(1),
      left_at(4), left_at(4), left_at(4), left_at(4)},
     "", " next wnext prev wprev exists forall to_int to_real div equal distinct Int Real "},
    {"aalta", "Aalta",
     {"false", "true", "", "!", "X", "F", "G", "&", "|", "->", "<->", "", "U", "R", "W", ""},
     {left_at(4), left_at(3), left_at(2), left_at(1), left_at(3),
      left_at(6), left_at(5), left_at(7), left_at(5)},
     "", ""},
    {"tlsf", "TLSF",
     {"false", "true", "", "!", "X", "F", "G", "&&", "||", "->", "<->", "", "U", "R", "W", ""},
     {left_at(6),  left_at(5), right_at(4), right_at(4), left_at(5),
      right_at(2), left_at(1), right_at(3), left_at(1)},
     "'@",
     " INFO GLOBAL MAIN TITLE DESCRIPTION SEMANTICS TARGET TAGS PARAMETERS DEFINITIONS INPUTS"
     " OUTPUTS INITIALLY PRESET REQUIRE REQUIREMENTS ASSERT INVARIANTS ASSUME ASSUMPTIONS GUARANTEE"
     " GUARANTEES PLUS MINUS MUL DIV MOD SIZEOF SIZE MIN MAX EQ NEQ LE LEQ GE GEQ IN ELEM CUP CAP"
     " SETMINUS FORALL EXISTS SUM PROD enum otherwise _ "},
    {"paper", "the paper",
     {"false", "true", "", "¬", "○", "◇", "□", "∧", "∨", "→", "↔", "⊕", "U", "R", "W", "M"},
     kSpotGroups, ".'@", ""},
}};

constexpr unsigned char first_byte(std::string_view text) {
  return static_cast<unsigned char>(text.front());
}

/// Sorted by first byte, longest first.
constexpr auto kSpellings = [] {
  using enum Op;
  constexpr Spelling::Kind kPast = Spelling::Kind::Past;
  constexpr Spelling::Kind kFinite = Spelling::Kind::FiniteTrace;
  constexpr unsigned kHavePast = kNuSmv | kBlack | kTlsf;
  auto table = std::to_array<Spelling>({
      {"1", True, kSpot | kAalta}, {"true", True, kSpot | kSpin | kAalta | kTlsf},
      {"True", True, kSpot | kBlack | kAalta}, {"TRUE", True, kSpot | kNuSmv | kAalta},
      {"0", False, kSpot | kAalta}, {"false", False, kSpot | kSpin | kAalta | kTlsf},
      {"False", False, kSpot | kBlack | kAalta}, {"FALSE", False, kSpot | kNuSmv | kAalta},
      {"!", Not, kEvery}, {"~", Not, kSpot | kBlack | kAalta}, {"NOT", Not, kBlack | kTlsf},
      {"X", Next, kEvery}, {"()", Next, kSpot}, {"next", Next, kSpin},
      {"F", Eventually, ~kSpin}, {"<>", Eventually, kSpot | kSpin | kAalta},
      {"eventually", Eventually, kSpin},
      {"G", Always, ~kSpin}, {"[]", Always, kSpot | kSpin | kAalta}, {"always", Always, kSpin},
      {"&", And, ~(kSpin | kTlsf)}, {"&&", And, ~kNuSmv}, {"/\\", And, kSpot | kSpin},
      {"*", And, kSpot}, {"AND", And, kBlack | kTlsf},
      {"|", Or, ~(kSpin | kTlsf)}, {"||", Or, ~kNuSmv}, {"\\/", Or, kSpot | kSpin},
      {"+", Or, kSpot}, {"OR", Or, kBlack | kTlsf},
      {"->", Implies, kEvery}, {"-->", Implies, kSpot}, {"=>", Implies, kSpot | kBlack},
      {"==>", Implies, kOwl}, {"THEN", Implies, kBlack}, {"IMPLIES", Implies, kTlsf}, {"implies", Implies, kPromela},
      {"<->", Iff, kEvery}, {"<-->", Iff, kSpot}, {"<=>", Iff, kSpot | kBlack},
      {"xnor", Iff, kNuSmv}, {"IFF", Iff, kBlack}, {"EQUIV", Iff, kTlsf},
      {"equivalent", Iff, kPromela},
      {"xor", Xor, kSpot | kNuSmv}, {"^", Xor, kSpot},
      {"U", Until, kEvery}, {"until", Until, kSpin}, {"stronguntil", Until, kPromela},
      {"R", Release, ~(kNuSmv | kSpin)}, {"V", Release, ~kTlsf}, {"release", Release, kPromela},
      {"W", WeakUntil, ~(kNuSmv | bit_of(Syntax::Spin))}, {"weakuntil", WeakUntil, kPromela},
      {"M", StrongRelease, kSpot | kBlack},

      {"⊤", True, kEvery}, {"⊥", False, kEvery}, {"¬", Not, kEvery}, {"￢", Not, kEvery},
      {"○", Next, kEvery}, {"◯", Next, kEvery}, {"⚪", Next, kEvery}, {"Ⓧ", Next, kEvery},
      {"◇", Eventually, kEvery}, {"◊", Eventually, kEvery}, {"⋄", Eventually, kEvery},
      {"♢", Eventually, kEvery},
      {"□", Always, kEvery}, {"◻", Always, kEvery}, {"⬜", Always, kEvery}, {"☐", Always, kEvery},
      {"∧", And, kEvery}, {"∩", And, kEvery}, {"∨", Or, kEvery}, {"∪", Or, kEvery},
      {"→", Implies, kEvery}, {"⟶", Implies, kEvery}, {"⇒", Implies, kEvery},
      {"⟹", Implies, kEvery},
      {"↔", Iff, kEvery}, {"⟷", Iff, kEvery}, {"⇔", Iff, kEvery}, {"⟺", Iff, kEvery},
      {"⊕", Xor, kEvery}, {"⊻", Xor, kEvery},
      {"𝒰", Until, kEvery}, {"ℛ", Release, kEvery}, {"𝒲", WeakUntil, kEvery},

      {"Y", Next, kHavePast, kPast}, {"Z", Next, kNuSmv | kBlack, kPast},
      {"H", Always, kHavePast, kPast}, {"O", Eventually, kHavePast, kPast},
      {"S", Until, kHavePast, kPast}, {"T", Release, kHavePast, kPast},
      {"wX", Next, kBlack, kFinite}, {"N", Next, kAalta, kFinite},
  });
  std::sort(table.begin(), table.end(), [](const Spelling& a, const Spelling& b) {
    return std::pair(first_byte(a.text), b.text.size()) <
           std::pair(first_byte(b.text), a.text.size());
  });
  return table;
}();

/// In lower case.
constexpr auto kOperatorWords = [] {
  using enum Op;
  constexpr Spelling::Kind kPast = Spelling::Kind::Past;
  constexpr Spelling::Kind kFinite = Spelling::Kind::FiniteTrace;
  return std::to_array<Spelling>({
      {"not", Not}, {"next", Next}, {"eventually", Eventually}, {"finally", Eventually},
      {"always", Always}, {"globally", Always},
      {"and", And}, {"or", Or}, {"xor", Xor}, {"implies", Implies}, {"imp", Implies},
      {"iff", Iff}, {"biimp", Iff}, {"equiv", Iff}, {"equivalent", Iff},
      {"until", Until}, {"stronguntil", Until}, {"release", Release}, {"releases", Release},
      {"weakuntil", WeakUntil}, {"weak_until", WeakUntil},

      {"yesterday", Next, 0, kPast}, {"previously", Next, 0, kPast}, {"once", Eventually, 0, kPast},
      {"historically", Always, 0, kPast}, {"since", Until, 0, kPast},
      {"triggered", Release, 0, kPast},
      {"wx", Next, 0, kFinite}, {"wnext", Next, 0, kFinite}, {"weak_next", Next, 0, kFinite},
  });
}();

/// Longest first.
constexpr auto kTermOperators = [] {
  using enum TermOperator::Role;
  return std::to_array<TermOperator>({
      {"≠", Unequal, 1}, {"≤", Ordering, 1}, {"≥", Ordering, 1}, {"mod", Arithmetic, 4},
      {"==", Equal, 1}, {"!=", Unequal, 1}, {"<=", Ordering, 1}, {">=", Ordering, 1},
      {"<<", Arithmetic, 2}, {">>", Arithmetic, 2},
      {"=", Equal, 1}, {"<", Ordering, 1}, {">", Ordering, 1},
      {"+", Arithmetic, 3}, {"-", Arithmetic, 3},
      {"*", Arithmetic, 4}, {"/", Arithmetic, 4}, {"%", Arithmetic, 4}, {"^", Arithmetic, 5},
  });
}();
// clang-format on

/// Where the spellings that start with each byte begin.
constexpr auto kSpellingIndex = [] {
  std::array<std::size_t, 257> index{};
  for (const Spelling& spelling : kSpellings) ++index[first_byte(spelling.text) + 1U];
  for (std::size_t byte = 1; byte < index.size(); ++byte) index[byte] += index[byte - 1];
  return index;
}();

}  // namespace

const Dialect& dialect_of(Syntax syntax) { return kDialects[static_cast<std::size_t>(syntax)]; }

const Spelling* spelling_at_start(std::string_view text) {
  if (text.empty()) return nullptr;
  const std::size_t byte = first_byte(text);
  for (std::size_t i = kSpellingIndex[byte]; i < kSpellingIndex[byte + 1]; ++i) {
    if (text.starts_with(kSpellings[i].text)) return &kSpellings[i];
  }
  return nullptr;
}

const Spelling* spelling_of_word(std::string_view word) {
  const Spelling* spelling = spelling_at_start(word);
  return spelling != nullptr && spelling->text.size() == word.size() ? spelling : nullptr;
}

const Spelling* operator_word(std::string_view word) {
  const auto* found = std::ranges::find_if(
      kOperatorWords, [&](const Spelling& entry) { return spells_in_any_case(word, entry.text); });
  return found == kOperatorWords.end() ? nullptr : found;
}

const TermOperator* term_operator_at_start(std::string_view text) {
  const auto* found = std::ranges::find_if(
      kTermOperators, [&](const TermOperator& entry) { return text.starts_with(entry.text); });
  if (found == kTermOperators.end()) return nullptr;
  const Spelling* spelling = spelling_at_start(text);
  return spelling != nullptr && spelling->text.size() > found->text.size() ? nullptr : found;
}

bool spells_in_any_case(std::string_view word, std::string_view lower) {
  return std::ranges::equal(word, lower, [](char a, char b) {
    return a == b || (a >= 'A' && a <= 'Z' && a - 'A' == b - 'a');
  });
}

std::optional<bool> constant_in_any_case(std::string_view word) {
  if (spells_in_any_case(word, "true")) return true;
  if (spells_in_any_case(word, "false")) return false;
  return std::nullopt;
}

bool grouping_is_disputed(Op first, Op second) {
  const auto either = [&](Op a, Op b) {
    return (first == a && second == b) || (first == b && second == a);
  };
  return is_temporal(first) || is_temporal(second) || either(Op::Implies, Op::Implies) ||
         either(Op::Implies, Op::Iff) || either(Op::Or, Op::Xor);
}

std::string grouping_warning(std::string_view first, std::string_view second, bool grouped_left,
                             Syntax syntax) {
  const auto shape = [&](bool left, bool right) {
    return std::string(left ? "'(x " : "'x ")
        .append(first)
        .append(left    ? " y) "
                : right ? " (y "
                        : " y ")
        .append(second)
        .append(right ? " z)'" : " z'");
  };
  return "tools disagree on " + shape(false, false) + "; it was read as " +
         shape(grouped_left, !grouped_left) + ", as in " + std::string(dialect_of(syntax).title) +
         "; add parentheses to say which you mean";
}

}  // namespace ltlsplit::core
