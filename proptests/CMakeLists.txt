find_package(rapidcheck CONFIG REQUIRED GLOBAL)
find_package(Threads REQUIRED)
ltlsplit_layer(proptests ltlsplit_decomp rapidcheck Threads::Threads)
