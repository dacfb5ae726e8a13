find_package(nlohmann_json 3.9 CONFIG REQUIRED)

ltlsplit_layer(ltl LINK ltlsplit::utf8proc Boost::headers nlohmann_json::nlohmann_json)
