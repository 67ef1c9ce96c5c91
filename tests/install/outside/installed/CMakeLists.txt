cmake_minimum_required(VERSION 3.25)
project(Routes LANGUAGES CXX)

find_package(Paretoscope 0.1 REQUIRED)

add_executable(routes ../routes.cpp)
target_link_libraries(routes PRIVATE Paretoscope::core)
