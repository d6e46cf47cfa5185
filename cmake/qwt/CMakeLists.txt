# Builds an unpacked Qwt release as a static library. scripts/install-qwt drives it.
cmake_minimum_required(VERSION 3.25)
project(Qwt LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Widgets Concurrent PrintSupport Svg)

file(GLOB files "${QWT_SOURCE_DIR}/src/*.cpp" "${QWT_SOURCE_DIR}/src/*.h")
list(FILTER files EXCLUDE REGEX "(glcanvas|opengl|polar)[^/]*$")

add_library(qwt-qt6 STATIC ${files})
set_target_properties(qwt-qt6 PROPERTIES AUTOMOC ON POSITION_INDEPENDENT_CODE ON)
target_compile_definitions(qwt-qt6 PRIVATE QWT_NO_OPENGL QWT_MOC_INCLUDE=1 QT_NO_DEBUG NDEBUG)
target_compile_options(qwt-qt6 PRIVATE -O2 -w)
target_precompile_headers(qwt-qt6 PRIVATE <QtCore> <QPainter> <QPainterPath> <QFrame> <QtEvents>)
target_link_libraries(qwt-qt6 PRIVATE Qt6::Widgets Qt6::Concurrent Qt6::PrintSupport Qt6::Svg)

# The library goes last: its presence marks a whole installation.
list(FILTER files INCLUDE REGEX "\\.h$")
install(FILES ${files} DESTINATION include/qwt)
install(FILES "${QWT_SOURCE_DIR}/COPYING" DESTINATION share/qwt)
install(TARGETS qwt-qt6 ARCHIVE DESTINATION lib)
