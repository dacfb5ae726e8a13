find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# One GoogleTest program for each layer, from the folder of the same name.
foreach(layer ltl automata decomp proptests present api cli)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  if(sources)
    add_executable(${layer}_tests ${sources})
    target_link_libraries(${layer}_tests PRIVATE ltlsplit_${layer} GTest::gtest_main
                          $<TARGET_NAME_IF_EXISTS:ltlsplit_${layer}_sat>)
    target_include_directories(${layer}_tests PRIVATE ${PROJECT_SOURCE_DIR})
    ltlsplit_compile_options(${layer}_tests)
    add_test(NAME ${layer} COMMAND ${layer}_tests --gtest_brief=1
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
endforeach()

target_link_libraries(present_tests PRIVATE ltlsplit_proptests)

# Each script runs the built program as a user would.
file(GLOB scripts CONFIGURE_DEPENDS program/test_*.py)
foreach(script ${scripts})
  cmake_path(GET script STEM name)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/program)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "LTLSPLIT=$<TARGET_FILE:ltlsplit_program>;LTLSPLIT_SANITIZED=$<BOOL:${LTLSPLIT_SANITIZE}>")
endforeach()
