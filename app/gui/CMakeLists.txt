# Objects, not an archive: views register themselves, so nothing refers to them by name.
add_library(nipwave-gui OBJECT)
nipwave_add_folder(nipwave-gui . EXCEPT "/main.cpp$")
set_target_properties(nipwave-gui PROPERTIES AUTOMOC ON)
target_link_libraries(nipwave-gui PUBLIC nipwave-widgets)
target_precompile_headers(nipwave-gui REUSE_FROM nipwave-widgets)

add_executable(nipwave main.cpp)
target_link_libraries(nipwave PRIVATE nipwave-gui)
target_precompile_headers(nipwave REUSE_FROM nipwave-widgets)

# The build folder mirrors an installation, so the program finds the manual and its icon the same way in both.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/nipwave")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/docs" "${PROJECT_BINARY_DIR}/share/nipwave/manual" SYMBOLIC)
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/resources/nipwave.svg" "${PROJECT_BINARY_DIR}/share/nipwave/nipwave.svg" SYMBOLIC)

set(catalogue "${PROJECT_SOURCE_DIR}/translations/nipwave_pt_BR.ts")
set(compiled "${PROJECT_BINARY_DIR}/share/nipwave/nipwave_pt_BR.qm")
add_custom_command(OUTPUT "${compiled}" DEPENDS "${catalogue}" COMMAND Qt6::lrelease -silent "${catalogue}" -qm "${compiled}")
target_sources(nipwave PRIVATE "${compiled}")
