ltlsplit_layer(automata EXCEPT ^fast/ LINK ltlsplit_ltl Boost::headers)
ltlsplit_layer(automata_sat ONLY ^fast/ LINK ltlsplit_automata ltlsplit::cadical)
