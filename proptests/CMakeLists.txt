find_package(rapidcheck CONFIG REQUIRED)
find_package(Threads REQUIRED)
ltlsplit_layer(proptests ltlsplit_decomp rapidcheck Threads::Threads)
