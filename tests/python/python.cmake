if(TARGET nipwave-python)
  add_test(NAME python COMMAND "${NIPWAVE_PYTHON_PROGRAM}" -B -m unittest discover -s "${CMAKE_CURRENT_LIST_DIR}")
  set_tests_properties(python PROPERTIES ENVIRONMENT
    "PYTHONPATH=${PROJECT_BINARY_DIR}/python;NIPWAVE_CLI=$<TARGET_FILE:nipwave-cli>")
endif()
