add_library(nipwave-widgets STATIC)
nipwave_add_folder(nipwave-widgets . ALONE "/section_(resampler|image).cpp$")
set_target_properties(nipwave-widgets PROPERTIES AUTOMOC ON)
target_include_directories(nipwave-widgets PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_options(nipwave-widgets PUBLIC -O1)
target_link_libraries(nipwave-widgets PUBLIC Nipwave::core Qwt::Qwt)
target_precompile_headers(nipwave-widgets PRIVATE ${NIPWAVE_QT_HEADERS})
# Every pixel of every frame passes through these.
set_source_files_properties(section_resampler.cpp section_image.cpp PROPERTIES
  COMPILE_OPTIONS -O3 SKIP_PRECOMPILE_HEADERS ON)
