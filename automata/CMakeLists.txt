ltlsplit_layer(automata EXCEPT ^fast/ LINK ltlsplit_ltl Boost::headers)

ltlsplit_layer(automata_sat FOLDERS fast LINK ltlsplit_automata ltlsplit::cadical)
target_include_directories(ltlsplit_automata_sat SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
