# Only the properties of the SAT-based code, and so the list of all properties, need CaDiCaL.
set(needs_sat "^(property|certified)\\.cpp|^properties/(auto|certificates|fast_engine|interruptions|locality|split)\\.cpp")
ltlsplit_layer(proptests EXCEPT ${needs_sat} LINK ltlsplit_decomp)
ltlsplit_layer(proptests_sat ONLY ${needs_sat} LINK ltlsplit_proptests ltlsplit_decomp_sat
               ltlsplit_check)
