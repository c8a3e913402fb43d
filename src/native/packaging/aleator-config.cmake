# Gives the target Aleator::aleator, and Aleator_FORTRAN_MODULE, a source file for Fortran targets.
get_filename_component(Aleator_HOME "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
set(Aleator_FORTRAN_MODULE "${Aleator_HOME}/include/aleator.f90")

if(NOT TARGET Aleator::aleator)
  add_library(Aleator::aleator SHARED IMPORTED)
  set_target_properties(Aleator::aleator PROPERTIES
    IMPORTED_LOCATION "${Aleator_HOME}/lib/libaleator.so"
    IMPORTED_SONAME libaleator.so
    INTERFACE_INCLUDE_DIRECTORIES "${Aleator_HOME}/include")
endif()
