ltlsplit_layer(ltl LINK ltlsplit::utf8proc)
