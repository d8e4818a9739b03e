cmake_minimum_required(VERSION 3.21)
project(consumer C)

find_package(fileuri REQUIRED)
add_executable(minimal ../../../examples-c/minimal.c)
target_link_libraries(minimal PRIVATE fileuri::fileuri)
