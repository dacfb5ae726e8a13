# The library that users link: the public interface and the three layers below it, in one archive,
# with only the public header on its include path.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ltlsplit_api STATIC ${sources} $<TARGET_OBJECTS:ltlsplit_ltl>
            $<TARGET_OBJECTS:ltlsplit_automata> $<TARGET_OBJECTS:ltlsplit_decomp>
            $<TARGET_OBJECTS:ltlsplit_automata_sat> $<TARGET_OBJECTS:ltlsplit_decomp_sat>)
add_library(ltlsplit::ltlsplit ALIAS ltlsplit_api)
set_target_properties(ltlsplit_api PROPERTIES OUTPUT_NAME ltlsplit EXPORT_NAME ltlsplit)
target_compile_features(ltlsplit_api PUBLIC cxx_std_20)
target_compile_definitions(ltlsplit_api PRIVATE LTLSPLIT_VERSION="${PROJECT_VERSION}")
target_include_directories(ltlsplit_api
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(ltlsplit_api PRIVATE ltlsplit::cadical)
ltlsplit_compile_options(ltlsplit_api)
