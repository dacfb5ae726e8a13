# Only the properties of the SAT-based code, and so the list of all properties, need CaDiCaL.
set(needs_sat "^property\\.cpp|^properties/(auto|fast_engine|interruptions|split)\\.cpp")
ltlsplit_layer(proptests_base EXCEPT ${needs_sat} LINK ltlsplit_decomp)

ltlsplit_layer(proptests EXCEPT . LINK ltlsplit_proptests_base ltlsplit_decomp_sat)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(FILTER sources INCLUDE REGEX ${needs_sat})
target_sources(ltlsplit_proptests PRIVATE ${sources})

if(LTLSPLIT_TESTS)
  cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR} CALL include tests/proptests/rapidcheck.cmake)
endif()
