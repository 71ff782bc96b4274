# Builds against the installed package, as a user's model does. ClientsTest in integration-tests runs the programs.
cmake_minimum_required(VERSION 3.18)
project(SpindriftTests LANGUAGES C Fortran)

set(SPINDRIFT_WARNINGS_AS_ERRORS ON)
include(../cmake/Warnings.cmake)
set(CMAKE_C_STANDARD 99)

find_package(Spindrift 0.1 REQUIRED)
add_subdirectory(../examples examples)

add_executable(c_test c_test.c)
target_link_libraries(c_test PRIVATE Spindrift::c m)

add_executable(fortran_test fortran_test.f90)
target_link_libraries(fortran_test PRIVATE Spindrift::fortran)
