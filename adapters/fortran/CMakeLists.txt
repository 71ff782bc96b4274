cmake_minimum_required(VERSION 3.18)
project(Spindrift VERSION 0.1.0 DESCRIPTION "The C and Fortran clients of Spindrift" LANGUAGES C CXX)

option(SPINDRIFT_FORTRAN "Build the Fortran module too" ON)
option(SPINDRIFT_WARNINGS_AS_ERRORS "Stop at any warning of the GNU compilers" ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
if(SPINDRIFT_FORTRAN)
  enable_language(Fortran)
endif()
include(cmake/Warnings.cmake)

find_package(PkgConfig REQUIRED)
pkg_check_modules(GRPC REQUIRED IMPORTED_TARGET grpc++ protobuf)
find_program(PROTOC protoc REQUIRED)

# The messages come from the one definition of the protocol.
set(protos ${CMAKE_CURRENT_SOURCE_DIR}/../../coupler-proto/src/main/proto)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
add_custom_command(
  OUTPUT ${generated}/spindrift/v1/component.pb.cc ${generated}/spindrift/v1/component.pb.h
  COMMAND ${PROTOC} -I. --cpp_out=lite:${generated} spindrift/v1/component.proto
  WORKING_DIRECTORY ${protos}
  DEPENDS ${protos}/spindrift/v1/component.proto
  VERBATIM)
set_source_files_properties(${generated}/spindrift/v1/component.pb.cc PROPERTIES COMPILE_OPTIONS -w)

# A shared library that shows only spindrift.h, so that a model links neither gRPC nor C++ itself.
add_library(spindrift SHARED
  src/component.cc src/connection.cc src/options.cc ${generated}/spindrift/v1/component.pb.cc)
target_compile_features(spindrift PRIVATE cxx_std_17)
target_include_directories(spindrift
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(spindrift SYSTEM PRIVATE ${generated})
target_link_libraries(spindrift PRIVATE PkgConfig::GRPC)
set_target_properties(spindrift PROPERTIES
  EXPORT_NAME c
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON
  INSTALL_RPATH_USE_LINK_PATH ON)
add_library(Spindrift::c ALIAS spindrift)
install(TARGETS spindrift EXPORT Spindrift)
install(FILES include/spindrift.h TYPE INCLUDE)

if(SPINDRIFT_FORTRAN)
  set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
  add_library(spindrift_fortran STATIC src/spindrift_binding.f90 src/spindrift_grids.f90 src/spindrift.f90)
  target_include_directories(spindrift_fortran
    PUBLIC $<BUILD_INTERFACE:${modules}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(spindrift_fortran PUBLIC spindrift)
  set_target_properties(spindrift_fortran PROPERTIES
    EXPORT_NAME fortran
    Fortran_MODULE_DIRECTORY ${modules}
    POSITION_INDEPENDENT_CODE ON)
  file(MAKE_DIRECTORY ${modules})
  add_library(Spindrift::fortran ALIAS spindrift_fortran)
  install(TARGETS spindrift_fortran EXPORT Spindrift)
  install(DIRECTORY ${modules}/ TYPE INCLUDE)
endif()

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Spindrift)
write_basic_package_version_file(SpindriftConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT Spindrift NAMESPACE Spindrift:: FILE SpindriftConfig.cmake DESTINATION ${package})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SpindriftConfigVersion.cmake DESTINATION ${package})
