cmake_minimum_required(VERSION 3.18)
project(Atmosphere LANGUAGES Fortran)

find_package(Spindrift 0.1 REQUIRED)
add_executable(atmosphere atmosphere.f90)
target_link_libraries(atmosphere PRIVATE Spindrift::fortran)
