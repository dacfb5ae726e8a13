# Makes the target ltlsplit::NAME for a library that ships no CMake package, if it is there.
# The installed package includes this file too. An archive comes first, so that the program can be
# linked statically.
function(ltlsplit_find_library name)
  string(TOUPPER ${name}_LIBRARY path)
  find_library(${path} NAMES lib${name}.a ${name})
  if(${path} AND NOT TARGET ltlsplit::${name})
    add_library(ltlsplit::${name} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(ltlsplit::${name} PROPERTIES IMPORTED_LOCATION ${${path}})
  endif()
endfunction()
