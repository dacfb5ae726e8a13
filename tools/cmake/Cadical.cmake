# CaDiCaL ships no CMake package. The installed package includes this file too.
find_library(CADICAL_LIBRARY cadical)
if(CADICAL_LIBRARY AND NOT TARGET ltlsplit::cadical)
  add_library(ltlsplit::cadical UNKNOWN IMPORTED GLOBAL)
  set_target_properties(ltlsplit::cadical PROPERTIES IMPORTED_LOCATION ${CADICAL_LIBRARY})
endif()
