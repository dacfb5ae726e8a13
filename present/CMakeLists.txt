find_package(fmt CONFIG REQUIRED)
find_package(nlohmann_json 3.9 CONFIG REQUIRED)

ltlsplit_layer(present LINK ltlsplit_decomp fmt::fmt-header-only nlohmann_json::nlohmann_json)
include(page/assets.cmake)
