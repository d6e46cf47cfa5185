find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

add_executable(nipwave-cli)
nipwave_add_folder(nipwave-cli .)
target_include_directories(nipwave-cli PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(nipwave-cli PRIVATE -O1)
target_link_libraries(nipwave-cli PRIVATE Nipwave::core CLI11::CLI11 nlohmann_json::nlohmann_json)
nipwave_include_additions(*.cmake)
