find_package(rapidcheck CONFIG REQUIRED GLOBAL)
find_package(Threads REQUIRED)
ltlsplit_layer(proptests LINK ltlsplit_decomp_sat rapidcheck Threads::Threads)
