find_package(rapidcheck CONFIG REQUIRED)
ltlsplit_layer(proptests ltlsplit_decomp rapidcheck)
