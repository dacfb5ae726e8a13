ltlsplit_layer(automata ltlsplit_ltl)
target_link_libraries(ltlsplit_automata PUBLIC $<BUILD_INTERFACE:Boost::headers>)

find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)
target_include_directories(ltlsplit_automata SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_link_libraries(ltlsplit_automata PRIVATE ${CADICAL_LIBRARY})
