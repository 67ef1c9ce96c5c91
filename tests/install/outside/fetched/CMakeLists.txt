cmake_minimum_required(VERSION 3.25)
project(Routes LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(Paretoscope GIT_REPOSITORY "${PARETOSCOPE_URL}" GIT_TAG main)
FetchContent_MakeAvailable(Paretoscope)

add_executable(routes ../routes.cpp)
target_link_libraries(routes PRIVATE Paretoscope::core)
