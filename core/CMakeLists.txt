find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Ceres 2.1 REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(PNG REQUIRED)
find_package(TBB REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_path(NIPWAVE_PROJ_HEADERS proj.h REQUIRED)
find_library(NIPWAVE_PROJ proj REQUIRED)

add_library(nipwave-core SHARED)
add_library(Nipwave::core ALIAS nipwave-core)
nipwave_add_folder(nipwave-core nipwave ALONE "/(version|traces/projection).cpp$"
  COLD "/core/nipwave(/api|/workflow.*|/quality|/io/(models|project|report|results))?$")
set_target_properties(nipwave-core PROPERTIES
  OUTPUT_NAME nipwave EXPORT_NAME core VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(nipwave-core PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
target_compile_features(nipwave-core PUBLIC cxx_std_20)
target_compile_options(nipwave-core PRIVATE -fno-math-errno -fno-semantic-interposition)
# No complex value is infinite, and checking each product for that takes a third of a Fourier transform's time.
target_compile_options(nipwave-core PRIVATE "$<$<CXX_COMPILER_ID:GNU>:-fcx-fortran-rules>")
target_link_libraries(nipwave-core PRIVATE Eigen3::Eigen Ceres::ceres hwy::hwy PNG::PNG TBB::tbb nlohmann_json::nlohmann_json)
set_source_files_properties(nipwave/base/version.cpp PROPERTIES COMPILE_DEFINITIONS NIPWAVE_VERSION="${PROJECT_VERSION}")
# PROJ is loaded when it is needed, and not linked: it would add its own start-up time to every command's.
file(REAL_PATH "${NIPWAVE_PROJ}" proj_file)
string(REGEX MATCH "libproj\\.so(\\.[0-9]+)?" proj_soname "${proj_file}")
set(NIPWAVE_PROJ_SONAME "${proj_soname}" PARENT_SCOPE)
set_source_files_properties(nipwave/io/traces/projection.cpp PROPERTIES
  COMPILE_DEFINITIONS NIPWAVE_PROJ_LIBRARY="${proj_soname}")
target_include_directories(nipwave-core SYSTEM PRIVATE "${NIPWAVE_PROJ_HEADERS}")
nipwave_include_additions(*.cmake)
