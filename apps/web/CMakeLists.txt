# The playground's WebAssembly. tools/playground configures this project with Emscripten.
cmake_minimum_required(VERSION 3.25)
project(ltlsplit_web LANGUAGES CXX)
cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# The host's header-only libraries, without the host's C library beside them.
set(headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${headers})
foreach(header boost/version.hpp fmt/core.h nlohmann/json.hpp range/v3/version.hpp
        concepts/concepts.hpp meta/meta.hpp std/detail/associated_types.hpp)
  string(REGEX MATCH "^[a-z]+" library ${header})
  find_path(${library}_home ${header} PATHS /usr/include /usr/local/include REQUIRED
            NO_CMAKE_FIND_ROOT_PATH)
  file(CREATE_LINK ${${library}_home}/${library} ${headers}/${library} SYMBOLIC)
endforeach()
include_directories(${root})
include_directories(SYSTEM ${headers})
add_compile_definitions(NDEBUG FMT_HEADER_ONLY LTLSPLIT_WITHOUT_CADICAL)
add_compile_options(-fwasm-exceptions -Wall -Wextra -Wconversion -Wno-sign-conversion
                    $<$<BOOL:${LTLSPLIT_WERROR}>:-Werror>
                    -include ${PROJECT_SOURCE_DIR}/core/missing_std.hpp)

add_executable(core)
function(ltlsplit_web_unit name optimisation)
  list(TRANSFORM ARGN PREPEND ${root}/)
  list(TRANSFORM ARGN APPEND .cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  add_library(${name} OBJECT ${sources})
  target_compile_options(${name} PRIVATE ${optimisation})
  target_link_libraries(core PRIVATE ${name})
endfunction()
ltlsplit_web_unit(engine -O2 ltl/* automata/* decomp/*)
ltlsplit_web_unit(readers -Oz ltl/io/* ltl/io/text/* ltl/io/tlsf/*)
ltlsplit_web_unit(present -Oz automata/io/dot_writer present/answers present/json present/latex
                  present/text present/trace_table present/truth_rows present/explain/narration
                  present/explain/notation present/explain/rounds present/explain/rules
                  present/explain/steps present/explain/tableau_view present/page/answers
                  present/page/card present/page/drawing)
ltlsplit_web_unit(questions -Oz proptests/generators/exercise proptests/generators/generators
                  proptests/generators/operators proptests/generators/random
                  proptests/generators/rewrite proptests/generators/shrink api/explaining
                  api/fallback api/memory api/method api/partitions api/sat_based apps/web/core/*)

# A full memory is std::bad_alloc, and a full stack ends the worker. Neither can go unnoticed.
target_link_options(core PRIVATE -O1 -g0 -fwasm-exceptions --bind --no-entry -sMODULARIZE=1
                    -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
                    -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=1GB -sABORTING_MALLOC=0
                    -sTOTAL_STACK=8MB -sSTACK_OVERFLOW_CHECK=2)
set_target_properties(core PROPERTIES SUFFIX .js)
