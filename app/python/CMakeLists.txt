# The system's Python comes first, since the package is for it. Set Python_EXECUTABLE for another.
if(NOT Python_EXECUTABLE AND NOT DEFINED ENV{VIRTUAL_ENV} AND EXISTS /usr/bin/python3)
  set(Python_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
find_path(NIPWAVE_PYBIND11_HEADERS pybind11/pybind11.h)
if(NOT Python_FOUND OR NOT NIPWAVE_PYBIND11_HEADERS)
  message(STATUS "The Python module is left out: it needs Python's headers and pybind11.")
  return()
endif()
set(NIPWAVE_PYTHON_PROGRAM "${Python_EXECUTABLE}" PARENT_SCOPE)

# The package is put together in the build: PYTHONPATH=build/python finds it.
set(package "${PROJECT_BINARY_DIR}/python/nipwave")
Python_add_library(nipwave-python-core MODULE WITH_SOABI)
nipwave_add_folder(nipwave-python-core .)
set_target_properties(nipwave-python-core PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY "${package}" CXX_VISIBILITY_PRESET hidden)
target_include_directories(nipwave-python-core PRIVATE "${PROJECT_SOURCE_DIR}")
target_include_directories(nipwave-python-core SYSTEM PRIVATE "${NIPWAVE_PYBIND11_HEADERS}")
target_compile_options(nipwave-python-core PRIVATE -O1)
target_link_libraries(nipwave-python-core PRIVATE Nipwave::core)

file(GLOB sources CONFIGURE_DEPENDS nipwave/*.py nipwave/*.pyi nipwave/py.typed)
add_custom_command(OUTPUT "${package}/_steps.py" DEPENDS nipwave-python-core nipwave-core declare_steps.py ${sources}
  COMMAND "${CMAKE_COMMAND}" -E copy ${sources} "${package}"
  COMMAND Python::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/declare_steps.py" "${package}")
add_custom_target(nipwave-python ALL DEPENDS "${package}/_steps.py")

# What pip installs: the package with the library inside it.
if(PROJECT_IS_TOP_LEVEL AND NOT NIPWAVE_INSTALL)
  set_target_properties(nipwave-python-core PROPERTIES INSTALL_RPATH "$ORIGIN")
  install(TARGETS nipwave-python-core DESTINATION nipwave)
  install(FILES "$<TARGET_FILE:nipwave-core>" RENAME "$<TARGET_SONAME_FILE_NAME:nipwave-core>" DESTINATION nipwave)
  install(FILES ${sources} "${package}/_steps.py" DESTINATION nipwave)
endif()
