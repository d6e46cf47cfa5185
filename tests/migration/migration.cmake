# The tests run each of Highway's vector targets in turn.
find_package(hwy 1.0 REQUIRED)
target_link_libraries(migration-tests PRIVATE hwy::hwy)
target_link_libraries(depth-migration-benchmark PRIVATE hwy::hwy)
