cmake_minimum_required(VERSION 3.20...3.25)
project(the_package VERSION 0.1.0 LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release)
endif()

# The generated code is tied to this version of the runtime.
find_package(antlr4-runtime 4.13 CONFIG QUIET)
if(NOT antlr4-runtime_FOUND)
  include(FetchContent)
  set(ANTLR_BUILD_CPP_TESTS OFF CACHE BOOL "")
  set(ANTLR_BUILD_SHARED OFF CACHE BOOL "")
  FetchContent_Declare(antlr4
    GIT_REPOSITORY https://github.com/antlr/antlr4.git
    GIT_TAG 4.13.2
    GIT_SHALLOW ON
    SOURCE_SUBDIR runtime/Cpp)
  FetchContent_MakeAvailable(antlr4)
  set(ANTLR4_INCLUDE_DIR ${antlr4_SOURCE_DIR}/runtime/Cpp/runtime/src)
endif()

file(GLOB generated CONFIGURE_DEPENDS src/generated/*.cpp)
add_library(the_package STATIC src/decode.cpp src/parse.cpp src/tree.cpp ${generated})
target_compile_features(the_package PUBLIC cxx_std_17)
target_include_directories(the_package PUBLIC src)
target_include_directories(the_package SYSTEM PUBLIC ${ANTLR4_INCLUDE_DIR})
if(TARGET antlr4_static)
  target_link_libraries(the_package PUBLIC antlr4_static)
  target_compile_definitions(the_package PUBLIC ANTLR4CPP_STATIC)
else()
  target_link_libraries(the_package PUBLIC antlr4_shared)
endif()

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  add_executable(parse src/main.cpp)
  target_link_libraries(parse PRIVATE the_package)

  enable_testing()
  add_executable(samples_test tests/samples_test.cpp)
  target_link_libraries(samples_test PRIVATE the_package)
  add_test(NAME samples COMMAND samples_test WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()
