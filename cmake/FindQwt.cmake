# Finds a Qwt built for Qt 6, on the system or where scripts/install-qwt puts it, and defines Qwt::Qwt.
set(cache "$ENV{XDG_CACHE_HOME}")
if(NOT cache)
  set(cache "$ENV{HOME}/.cache")
endif()
set(private "${cache}/nipwave/qwt-6.3.0")

find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(SystemQwt QUIET Qt6Qwt6)
endif()
find_library(Qwt_LIBRARY NAMES qwt-qt6 ${SystemQwt_LIBRARIES} HINTS ${SystemQwt_LIBRARY_DIRS} "${private}/lib")
find_path(Qwt_INCLUDE_DIR qwt_axis.h HINTS ${SystemQwt_INCLUDE_DIRS} "${private}/include/qwt")

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Qwt REQUIRED_VARS Qwt_LIBRARY Qwt_INCLUDE_DIR
  REASON_FAILURE_MESSAGE "Run scripts/install-qwt, or configure with -DNIPWAVE_GUI=OFF.")

if(Qwt_FOUND AND NOT TARGET Qwt::Qwt)
  add_library(Qwt::Qwt UNKNOWN IMPORTED)
  set_target_properties(Qwt::Qwt PROPERTIES
    IMPORTED_LOCATION "${Qwt_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${Qwt_INCLUDE_DIR}"
    INTERFACE_LINK_LIBRARIES "Qt6::Widgets;Qt6::Concurrent;Qt6::PrintSupport;Qt6::Svg")
endif()
