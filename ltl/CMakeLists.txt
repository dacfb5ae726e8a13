ltlsplit_layer(ltl)
