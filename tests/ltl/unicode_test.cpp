// The readers' few facts about Unicode, against utf8proc's tables.
#include "ltl/io/text/unicode.hpp"

#include <gtest/gtest.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace ltlsplit::core {
namespace {

TEST(Unicode, KnowsEverySpaceAndEveryControl) {
  constexpr std::array kReordering{
      UTF8PROC_BIDI_CLASS_LRE, UTF8PROC_BIDI_CLASS_RLE, UTF8PROC_BIDI_CLASS_LRO,
      UTF8PROC_BIDI_CLASS_RLO, UTF8PROC_BIDI_CLASS_PDF, UTF8PROC_BIDI_CLASS_LRI,
      UTF8PROC_BIDI_CLASS_RLI, UTF8PROC_BIDI_CLASS_FSI, UTF8PROC_BIDI_CLASS_PDI};
  constexpr char32_t kOghamSpace = 0x1680;  // which is drawn as a line
  for (char32_t c = 0; c <= 0x10FFFF; ++c) {
    const auto& known = *utf8proc_get_property(static_cast<utf8proc_int32_t>(c));
    const bool ends_line =
        known.category == UTF8PROC_CATEGORY_ZL || known.category == UTF8PROC_CATEGORY_ZP;
    const bool is_space = known.category == UTF8PROC_CATEGORY_ZS && c != kOghamSpace;
    const bool has_no_width = c == 0x200B || c == 0x2060 || c == 0xFEFF;
    ASSERT_EQ(is_blank(c), is_space || ends_line || has_no_width || (c >= '\t' && c <= '\r'));
    ASSERT_EQ(is_control(c), known.category == UTF8PROC_CATEGORY_CC || ends_line ||
                                 std::ranges::count(kReordering, known.bidi_class) > 0);
  }
}

TEST(Unicode, TakesBrokenSequencesOneByteAtATime) {
  for (const char* broken : {"\x80", "\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80",
                             "\xE2\x82", "\xC3("}) {
    EXPECT_EQ(character_at(broken, 0).code, kUndecodable);
    EXPECT_EQ(character_at(broken, 0).length, 1U);
  }
  std::string text;
  for (const char32_t c : {U'\U0001F600', char32_t{0xD800}}) append_utf8(text, c);
  EXPECT_EQ(text, "\U0001F600\uFFFD");
  EXPECT_EQ(character_at(text, 0).code, U'\U0001F600');
  EXPECT_EQ(character_at(text, 0).length, 4U);
}

}  // namespace
}  // namespace ltlsplit::core
