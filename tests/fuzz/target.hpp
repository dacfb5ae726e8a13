// What the fuzz targets share. A target may refuse its input with an InputError; any other
// exception, a sanitizer's report or a failed self-check is a finding.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ltl/errors.hpp"

namespace ltlsplit::core {

/// Each target defines this.
void fuzz(std::string_view bytes);

/// Runs `read`, and says whether it took its input.
template <class Read>
bool accepts(Read read) {
  try {
    read();
    return true;
  } catch (const InputError& error) {
    self_check(std::string_view(error.what()).find('\x1B') == std::string_view::npos,
               "a message holds an escape character");
    return false;
  }
}

}  // namespace ltlsplit::core

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  ltlsplit::core::fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}
