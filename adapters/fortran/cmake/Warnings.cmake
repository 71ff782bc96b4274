# The warnings for all that is built after this file is included.
set(gnu_c $<COMPILE_LANG_AND_ID:C,GNU>)
set(gnu_cxx $<COMPILE_LANG_AND_ID:CXX,GNU>)
set(gnu_fortran $<COMPILE_LANG_AND_ID:Fortran,GNU>)
set(gnu $<OR:${gnu_c},${gnu_cxx},${gnu_fortran}>)

add_compile_options(
  "$<${gnu}:-Wall;-Wextra;-Wpedantic>"
  "$<${gnu_cxx}:-Wshadow;-Wconversion>"
  "$<${gnu_fortran}:-std=f2018;-Wimplicit-interface>"
  "$<$<AND:${gnu_fortran},$<CONFIG:Debug>>:-fcheck=bounds,do,mem,pointer>")
if(SPINDRIFT_WARNINGS_AS_ERRORS)
  add_compile_options($<${gnu}:-Werror>)
endif()
