# The whole program, with a chip of another project's. tests/packaging/run builds it.
cmake_minimum_required(VERSION 3.25)
project(my_wirewrap LANGUAGES CXX)

find_package(wirewrap 1.0 REQUIRED COMPONENTS frontend)

add_executable(my_wirewrap main.cpp)
target_include_directories(my_wirewrap PRIVATE ../consumer)
target_link_libraries(my_wirewrap PRIVATE wirewrap::frontend)
