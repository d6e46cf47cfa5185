# MPI lives in a module beside the core library. nipwave-cli loads it only when a launcher has started several
# processes, so a plain run neither needs nor loads the MPI library.
option(NIPWAVE_MPI "Build the module that divides jobs among MPI ranks, if MPI is installed" ON)
target_link_libraries(nipwave-cli PRIVATE ${CMAKE_DL_LIBS})

if(NIPWAVE_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI 3 COMPONENTS CXX)
endif()
if(NIPWAVE_MPI AND MPI_CXX_FOUND)
  add_library(nipwave-mpi MODULE)
  nipwave_add_folder(nipwave-mpi "${PROJECT_SOURCE_DIR}/app/mpi")
  target_include_directories(nipwave-mpi PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(nipwave-mpi PRIVATE Nipwave::core MPI::MPI_CXX)
  add_dependencies(nipwave-cli nipwave-mpi)
endif()
