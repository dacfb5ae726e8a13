# Embeds the page's HTML, CSS and scripts in the library. Editing one of them rebuilds it.
function(ltlsplit_read_assets variable)
  set(text "")
  foreach(name ${ARGN})
    set(path ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/assets/${name})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    file(READ ${path} content)
    string(APPEND text "${content}")
  endforeach()
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

ltlsplit_read_assets(page_html page.html)
ltlsplit_read_assets(page_style common.css page.css figures.css)
ltlsplit_read_assets(page_script dom.js traces.js tableau.js cards.js page.js)
# The modules become one script, so that building needs no JavaScript tools. So no two of them may
# define the same name.
string(REGEX REPLACE "\nimport [^;]*;" "" page_script "${page_script}")
string(REPLACE "\nexport " "\n" page_script "${page_script}")
configure_file(${CMAKE_CURRENT_LIST_DIR}/assets.hpp.in page_assets.hpp @ONLY)
target_include_directories(ltlsplit_present PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
