set(needs_sat "^(auto|local|split|proof)/")
ltlsplit_layer(decomp EXCEPT ${needs_sat} LINK ltlsplit_automata)
ltlsplit_layer(decomp_sat ONLY ${needs_sat} LINK ltlsplit_decomp ltlsplit_automata_sat)
