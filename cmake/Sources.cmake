# nipwave_add_folder(TARGET FOLDER): every source and header below FOLDER belongs to TARGET.
function(nipwave_add_folder target folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.hpp")
  target_sources(${target} PRIVATE ${files})
endfunction()

# Includes the scripts that match PATTERN: what one part of a target needs, such as a baseline's compiler flags.
macro(nipwave_include_additions pattern)
  file(GLOB additions CONFIGURE_DEPENDS ${pattern})
  foreach(addition IN LISTS additions)
    include(${addition})
  endforeach()
endmacro()
