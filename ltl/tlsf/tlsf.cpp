#include "ltl/tlsf/tlsf.hpp"

namespace ltlsplit::core {

bool is_tlsf(const Text& text) { return text.content.starts_with("INFO"); }

Specification read_tlsf(FormulaStore& /*store*/, const Text& text,
                        std::span<const std::string> /*params*/,
                        std::vector<std::string>& /*warnings*/) {
  text.fail(0, "this build does not read TLSF yet");
}

}  // namespace ltlsplit::core
