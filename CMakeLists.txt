cmake_minimum_required(VERSION 3.25)
project(Nipwave VERSION 0.1.0 DESCRIPTION "From a 2-D prestack seismic line to a depth model" LANGUAGES CXX)

option(NIPWAVE_GUI "Build the window" ON)
option(NIPWAVE_TESTS "Build the tests and benchmarks" ON)
option(NIPWAVE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Toolchain)
include(Sources)

add_subdirectory(core)
add_subdirectory(app/cli)
if(NIPWAVE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
