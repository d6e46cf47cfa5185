find_program(NIPWAVE_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(NIPWAVE_DPKG_SHLIBDEPS AND NOT NIPWAVE_SANITIZE)
  add_test(NAME package COMMAND "${CMAKE_CURRENT_LIST_DIR}/package_test" "${PROJECT_BINARY_DIR}" ${NIPWAVE_PYTHON_PROGRAM})
endif()
if(NOT NIPWAVE_SANITIZE)
  add_test(NAME configuration COMMAND "${CMAKE_CURRENT_LIST_DIR}/configuration_test")
endif()

# The manual's example program is compiled here too, so that the linter sees it.
add_library(library-example OBJECT "${PROJECT_SOURCE_DIR}/docs/example/line_to_model.cpp")
target_link_libraries(library-example PRIVATE Nipwave::core)
