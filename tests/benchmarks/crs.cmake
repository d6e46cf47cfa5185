# The yardsticks get every advantage that the compiler can give them on this machine; the product gets none.
target_sources(crs-search-benchmark PRIVATE benchmarks/crs_yardsticks.cpp)
set_source_files_properties(benchmarks/crs_yardsticks.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native;-ffast-math")
