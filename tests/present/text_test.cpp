#include <gtest/gtest.h>

#include "present/json.hpp"

namespace ltlsplit::core {
namespace {

TEST(Printable, SpellsOutWhateverCouldSteerATerminal) {
  EXPECT_EQ(printable("a\x1b[2J\r"), "a\\x1b[2J\\x0d");
  EXPECT_EQ(printable("\x7f\u0085\u009b\u2028"), "\\u007f\\u0085\\u009b\\u2028");
  EXPECT_EQ(printable("\x9b, \xc0\x80, \xed\xa0\x80, \xe2\x80"),
            "\\x9b, \\xc0\\x80, \\xed\\xa0\\x80, \\xe2\\x80");
}

TEST(Printable, SpellsOutEveryBidirectionalControl) {
  for (const std::string code : {"061c", "200e", "200f", "202a", "202b", "202c", "202d", "202e",
                                 "2066", "2067", "2068", "2069"}) {
    const Json control = Json::parse("\"\\u" + code + '"');
    EXPECT_EQ(printable(control.get<std::string>()), "\\u" + code);
    EXPECT_EQ(Json::parse(json_line(control)), control);
  }
}

TEST(Printable, LeavesOrdinaryTextAlone) {
  const std::string text = "□(größe → ○水)\tV̄ \u05d0\u200d\n";
  EXPECT_EQ(printable(text), text);
}

TEST(Width, CountsColumns) {
  EXPECT_EQ(display_width("□φ_V̄"), 4U);
  EXPECT_EQ(padded_to(6, "水位"), "水位  ");
  EXPECT_EQ(folded_lines("水位 a b unbreakable c", 6),
            (std::vector<std::string>{"水位 a", "b", "unbreakable", "c"}));
}

}  // namespace
}  // namespace ltlsplit::core
