# The tests run each of Highway's vector targets in turn.
find_package(hwy 1.0 REQUIRED)
target_link_libraries(tomography-tests PRIVATE hwy::hwy)
