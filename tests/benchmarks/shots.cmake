# The yardstick for the shot migration: the same sources, with no vector instructions from Highway, Eigen or the compiler.
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(hwy 1.0 REQUIRED)
set(sources event_fit facet_kernel facet_stack facets gradient_estimator kernels robust_estimator shot_pipeline trace_filter)
list(TRANSFORM sources REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/core/nipwave/migration/shots/\\1.cpp")
add_executable(shot-migration-scalar-benchmark benchmarks/shot_migration_benchmark.cpp ${sources})
set_target_properties(shot-migration-scalar-benchmark PROPERTIES
  EXPORT_COMPILE_COMMANDS OFF  # tools should see these sources as the library compiles them
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/benchmarks")
target_include_directories(shot-migration-scalar-benchmark PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(shot-migration-scalar-benchmark PRIVATE HWY_COMPILE_ONLY_SCALAR EIGEN_DONT_VECTORIZE)
target_compile_options(shot-migration-scalar-benchmark PRIVATE -fno-math-errno -fno-tree-vectorize)
target_link_libraries(shot-migration-scalar-benchmark PRIVATE Nipwave::core Eigen3::Eigen hwy::hwy benchmark::benchmark)
