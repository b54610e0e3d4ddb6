# Installs a bare copy of the runtime's sources under the names that ANTLR's own build gives it.
cmake_minimum_required(VERSION 3.20)
project(antlr4-runtime VERSION 4.13.2 LANGUAGES CXX)
include(CMakePackageConfigHelpers)

file(GLOB_RECURSE sources ${SOURCES}/*.cpp)
add_library(antlr4_static STATIC ${sources})
set_target_properties(antlr4_static PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(antlr4_static PRIVATE -w)
target_compile_features(antlr4_static PUBLIC cxx_std_17)
target_include_directories(antlr4_static PUBLIC $<BUILD_INTERFACE:${SOURCES}> $<INSTALL_INTERFACE:include>)

write_basic_package_version_file(antlr4-runtime-config-version.cmake COMPATIBILITY SameMinorVersion)
install(TARGETS antlr4_static EXPORT antlr4-runtime-config)
install(EXPORT antlr4-runtime-config DESTINATION lib/cmake/antlr4-runtime)
install(FILES ${PROJECT_BINARY_DIR}/antlr4-runtime-config-version.cmake DESTINATION lib/cmake/antlr4-runtime)
install(DIRECTORY ${SOURCES}/ DESTINATION include FILES_MATCHING PATTERN *.h)
