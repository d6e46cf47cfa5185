# cmake --install, find_package(Nipwave), and the Debian package that `cpack` makes.
include(CMakePackageConfigHelpers)

install(TARGETS nipwave-core EXPORT NipwaveTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS nipwave-cli)
if(TARGET nipwave-mpi)
  install(TARGETS nipwave-mpi DESTINATION "${CMAKE_INSTALL_LIBDIR}")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS openmpi-bin)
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
  # Qt loads these at run time, so the libraries that are linked do not reveal them.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS qt6-qpa-plugins)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-dejavu-core, qt6-translations-l10n")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Nipwave authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "CRS stack, horizon picking, layer-stripping inversion, migration and VTI analysis,
in a window and on the command line.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
