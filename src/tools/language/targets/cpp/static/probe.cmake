# Finds out whether a staged package can be built here. It is not delivered.
cmake_minimum_required(VERSION 3.20)
project(probe LANGUAGES CXX)
find_package(antlr4-runtime 4.13 CONFIG QUIET)
if(antlr4-runtime_FOUND)
  message(STATUS "The runtime is ${antlr4-runtime_VERSION}")
endif()
