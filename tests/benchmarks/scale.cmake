target_link_libraries(scale-benchmark PRIVATE test-support)
add_dependencies(scale-benchmark nipwave-cli)
