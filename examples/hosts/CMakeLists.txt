# cmake -S examples/hosts -B build -DCMAKE_PREFIX_PATH="$(./aleator home)" && cmake --build build
cmake_minimum_required(VERSION 3.13)
project(AleatorHosts C Fortran)
find_package(Aleator REQUIRED)

add_executable(host c/host.c)
target_link_libraries(host Aleator::aleator)

add_executable(bar ${Aleator_FORTRAN_MODULE} fortran/umat.f90 fortran/bar.f90)
target_link_libraries(bar Aleator::aleator)

add_library(bar_solver MODULE solver/bar_solver.c)
target_include_directories(bar_solver PRIVATE ${Aleator_HOME}/include)
