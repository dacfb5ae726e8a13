// The files in present/page/assets/, as embedded by assets.cmake.
#pragma once

#include <string_view>

namespace ltlsplit::core {

struct PageAssets {
  /// With the slots {{style}}, {{data}} and {{script}}, in that order.
  std::string_view html;
  std::string_view style;
  std::string_view script;
};

PageAssets page_assets();

}  // namespace ltlsplit::core
