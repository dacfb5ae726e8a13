# Compiler settings for all of our own code.
function(ltlsplit_compile_options target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion
                         $<$<BOOL:${LTLSPLIT_WERROR}>:-Werror>)
  if(LTLSPLIT_SANITIZE)
    # The instrumentation makes GCC see uninitialised values in Boost that are not there.
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined
                           -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
                           $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>
                           $<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized>)
    target_link_options(${target} PUBLIC -fsanitize=address,undefined)
  endif()
endfunction()

# A layer is the library made of every source file in and below the current folder.
function(ltlsplit_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(ltlsplit_${name} STATIC ${sources})
  target_include_directories(ltlsplit_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_link_libraries(ltlsplit_${name} PUBLIC ${ARGN})
  ltlsplit_compile_options(ltlsplit_${name})
endfunction()
