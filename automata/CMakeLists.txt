ltlsplit_layer(automata ltlsplit_ltl)
target_link_libraries(ltlsplit_automata PUBLIC $<BUILD_INTERFACE:Boost::headers>)
