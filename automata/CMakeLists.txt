ltlsplit_layer(automata EXCEPT "^(fast|proof)/" LINK ltlsplit_ltl Boost::headers)
ltlsplit_layer(automata_sat ONLY "^(fast|proof)/" LINK ltlsplit_automata ltlsplit::cadical)
