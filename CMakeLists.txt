cmake_minimum_required(VERSION 3.25)
project(ltlsplit VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Finds the independent sets of outputs of an LTL specification")

option(LTLSPLIT_TESTS "Build the tests" OFF)
option(LTLSPLIT_WERROR "Treat warnings as errors" OFF)
option(LTLSPLIT_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

include(cmake/Layers.cmake)
find_package(Boost 1.74 CONFIG REQUIRED)
add_subdirectory(ltl)
add_subdirectory(automata)
add_subdirectory(decomp)
add_subdirectory(proptests)
add_subdirectory(cli)

if(LTLSPLIT_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
