cmake_minimum_required(VERSION 3.25)
project(LineToModel LANGUAGES CXX)

find_package(Nipwave 0.1 REQUIRED)
add_executable(line-to-model line_to_model.cpp)
target_link_libraries(line-to-model PRIVATE Nipwave::core)
