# The yardsticks get every advantage that the compiler can give them on this machine; the product gets none.
target_sources(crs-search-benchmark PRIVATE benchmarks/crs_yardsticks.cpp)
set_source_files_properties(benchmarks/crs_yardsticks.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native;-ffast-math")

# The paper's figures are drawn by the window's plots.
if(NIPWAVE_GUI)
  target_sources(crs-noise-benchmark PRIVATE benchmarks/crs_figures.cpp)
  target_link_libraries(crs-noise-benchmark PRIVATE nipwave-widgets)
else()
  set_target_properties(crs-noise-benchmark PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
