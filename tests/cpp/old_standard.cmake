# A script for CTest: in C++14 mode, the header gives one error, which says what to do.
cmake_minimum_required(VERSION 3.21)

if(MSVC)
  set(options /std:c++14 /Zs /TP)
else()
  set(options -std=c++14 -fsyntax-only -x c++)
endif()
execute_process(COMMAND "${COMPILER}" ${options} "${HEADER}"
  RESULT_VARIABLE failed OUTPUT_VARIABLE messages ERROR_VARIABLE messages)

string(REGEX MATCHALL "error( C[0-9]+)?: [^\n]*" errors "${messages}")
list(LENGTH errors count)
if(NOT failed OR NOT count EQUAL 1 OR NOT errors MATCHES "needs C\\+\\+17")
  message(FATAL_ERROR "Expected one error that asks for C++17, and got:\n${messages}")
endif()
