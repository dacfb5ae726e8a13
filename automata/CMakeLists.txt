ltlsplit_layer(automata ltlsplit_ltl Boost::headers ltlsplit::cadical)
target_include_directories(ltlsplit_automata SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
