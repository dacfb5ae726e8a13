# The library that users link: the public interface and the layers below it, in one archive, with
# only the public header on its include path.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ltlsplit_api STATIC ${sources})
add_library(ltlsplit::ltlsplit ALIAS ltlsplit_api)
foreach(layer check ltl automata automata_sat decomp decomp_sat present)
  if(TARGET ltlsplit_${layer})
    target_sources(ltlsplit_api PRIVATE $<TARGET_OBJECTS:ltlsplit_${layer}>)
    add_dependencies(ltlsplit_api ltlsplit_${layer})
  endif()
endforeach()
set_target_properties(ltlsplit_api PROPERTIES OUTPUT_NAME ltlsplit EXPORT_NAME ltlsplit
                      POSITION_INDEPENDENT_CODE ON)
target_compile_features(ltlsplit_api PUBLIC cxx_std_20)
target_compile_definitions(ltlsplit_api PRIVATE LTLSPLIT_VERSION="${PROJECT_VERSION}")
target_include_directories(ltlsplit_api
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(ltlsplit_api PRIVATE $<BUILD_INTERFACE:ltlsplit_present> ltlsplit::utf8proc)
if(LTLSPLIT_CADICAL)
  target_link_libraries(ltlsplit_api INTERFACE $<LINK_ONLY:ltlsplit::cadical>)
else()
  target_compile_definitions(ltlsplit_api PRIVATE LTLSPLIT_WITHOUT_CADICAL)
endif()
ltlsplit_compile_options(ltlsplit_api)
