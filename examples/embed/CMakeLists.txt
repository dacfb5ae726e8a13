cmake_minimum_required(VERSION 3.25)
project(blocks LANGUAGES CXX)

# Either fetch ltlsplit, with -DLTLSPLIT_GIT=URL -DLTLSPLIT_TAG=COMMIT, or use the installed one.
if(LTLSPLIT_GIT)
  include(FetchContent)
  FetchContent_Declare(ltlsplit GIT_REPOSITORY ${LTLSPLIT_GIT} GIT_TAG ${LTLSPLIT_TAG})
  FetchContent_MakeAvailable(ltlsplit)
else()
  find_package(ltlsplit 0.1 REQUIRED)
endif()

add_executable(blocks main.cpp)
target_link_libraries(blocks PRIVATE ltlsplit::ltlsplit)
