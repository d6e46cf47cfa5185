# cmake --install, find_package(Nipwave), and the Debian package that `cpack` makes.
include(CMakePackageConfigHelpers)

install(TARGETS nipwave-core EXPORT NipwaveTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS nipwave-cli)
# What is loaded at run time is not among the libraries that are linked.
string(REPLACE ".so." "" proj_package "${NIPWAVE_PROJ_SONAME}")
set(needs "${proj_package}")
set(recommends "")
set(suggests "")
if(TARGET nipwave-mpi)
  install(TARGETS nipwave-mpi DESTINATION "${CMAKE_INSTALL_LIBDIR}")
  list(APPEND suggests openmpi-bin)
endif()
if(TARGET nipwave-python)
  set(NIPWAVE_PYTHON_DESTINATION lib/python3/dist-packages CACHE STRING "Where the Python module goes, below the prefix")
  set(module "${NIPWAVE_PYTHON_DESTINATION}/nipwave")
  file(RELATIVE_PATH to_library "/${module}" "/${CMAKE_INSTALL_LIBDIR}")
  set_target_properties(nipwave-python-core PROPERTIES INSTALL_RPATH "$ORIGIN/${to_library}")
  install(TARGETS nipwave-python-core DESTINATION "${module}")
  install(DIRECTORY "${PROJECT_BINARY_DIR}/python/nipwave/" DESTINATION "${module}"
    FILES_MATCHING PATTERN *.py PATTERN *.pyi PATTERN py.typed PATTERN __pycache__ EXCLUDE)
  list(APPEND recommends python3-numpy)
endif()
# The one header that is promised to stay. The others are the implementation, and may change with any release.
install(FILES core/nipwave/api.hpp DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/nipwave")

set(package "${CMAKE_INSTALL_LIBDIR}/cmake/Nipwave")
install(EXPORT NipwaveTargets NAMESPACE Nipwave:: FILE NipwaveConfig.cmake DESTINATION "${package}")
write_basic_package_version_file(NipwaveConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/NipwaveConfigVersion.cmake" DESTINATION "${package}")

add_custom_command(OUTPUT nipwave-cli.1 DEPENDS nipwave-cli cmake/ManualPage.cmake resources/nipwave-cli.1.in
  COMMAND "${CMAKE_COMMAND}" -D "PROGRAM=$<TARGET_FILE:nipwave-cli>" -D "TEMPLATE=${PROJECT_SOURCE_DIR}/resources/nipwave-cli.1.in"
          -D OUTPUT=nipwave-cli.1 -P "${PROJECT_SOURCE_DIR}/cmake/ManualPage.cmake")
add_custom_target(manual-page ALL DEPENDS nipwave-cli.1)
install(FILES "${PROJECT_BINARY_DIR}/nipwave-cli.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES resources/completion.bash RENAME nipwave-cli DESTINATION share/bash-completion/completions)
install(FILES LICENSE RENAME copyright DESTINATION share/doc/nipwave)
# Debian's Ceres is linked in, so its licence goes along.
install(FILES /usr/share/doc/libceres-dev/copyright RENAME copyright.ceres DESTINATION share/doc/nipwave OPTIONAL)
install(DIRECTORY docs/ DESTINATION share/nipwave/manual)

if(NIPWAVE_GUI)
  install(TARGETS nipwave)
  install(FILES resources/nipwave.svg "${PROJECT_BINARY_DIR}/share/nipwave/nipwave_pt_BR.qm" DESTINATION share/nipwave)
  install(FILES resources/nipwave.svg DESTINATION share/icons/hicolor/scalable/apps)
  install(FILES resources/nipwave.desktop DESTINATION share/applications)
  install(FILES resources/nipwave-mime.xml RENAME nipwave.xml DESTINATION share/mime/packages)
  install(FILES resources/nipwave.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES resources/completion.bash RENAME nipwave DESTINATION share/bash-completion/completions)
  # Where Qwt was built privately it is linked in, and its licence goes along.
  install(FILES "${Qwt_INCLUDE_DIR}/../../share/qwt/COPYING" RENAME copyright.qwt DESTINATION share/doc/nipwave OPTIONAL)
  list(APPEND needs qt6-qpa-plugins)
  list(APPEND recommends fonts-dejavu-core qt6-translations-l10n)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Nipwave authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "CRS stack, horizon picking, layer-stripping inversion, migration and VTI analysis,
in a window and on the command line.")
list(JOIN needs ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
list(JOIN recommends ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS)
list(JOIN suggests ", " CPACK_DEBIAN_PACKAGE_SUGGESTS)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_PROJECT_CONFIG_FILE "${PROJECT_SOURCE_DIR}/cmake/PackageTools.cmake")
include(CPack)
