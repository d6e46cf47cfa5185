# nipwave_add_folder(TARGET FOLDER): every source and header below FOLDER belongs to TARGET.
function(nipwave_add_folder target folder)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.hpp")
  target_sources(${target} PRIVATE ${files})
endfunction()
