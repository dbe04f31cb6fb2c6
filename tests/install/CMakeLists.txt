cmake_minimum_required(VERSION 3.13)
project(client CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(JSSP REQUIRED IMPORTED_TARGET jssp>=1.0)

add_executable(client client.cpp)
target_link_libraries(client PRIVATE PkgConfig::JSSP)
