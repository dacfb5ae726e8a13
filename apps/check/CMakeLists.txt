add_executable(ltlsplit_check_program main.cpp)
target_link_libraries(ltlsplit_check_program PRIVATE ltlsplit_check)
target_compile_definitions(ltlsplit_check_program PRIVATE LTLSPLIT_VERSION="${PROJECT_VERSION}")
ltlsplit_compile_options(ltlsplit_check_program)
set_target_properties(ltlsplit_check_program PROPERTIES OUTPUT_NAME ltlsplit-check
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# It is linked as ltlsplit is, so that the two can be copied to another machine together.
if(LTLSPLIT_STATIC AND LTLSPLIT_CAN_LINK_STATICALLY AND NOT LTLSPLIT_SANITIZE)
  target_link_options(ltlsplit_check_program PRIVATE -static)
endif()
