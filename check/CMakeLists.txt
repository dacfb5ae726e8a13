find_package(nlohmann_json 3.9 CONFIG REQUIRED)

# It links no other layer, so that no fault of the product can also be a fault of its judge.
ltlsplit_layer(check LINK nlohmann_json::nlohmann_json)
