ltlsplit_layer(decomp EXCEPT "^(auto|split)/" LINK ltlsplit_automata)

ltlsplit_layer(decomp_sat FOLDERS auto split LINK ltlsplit_decomp ltlsplit_automata_sat)
